import { KINDS } from '../kinds/kinds';
import type { Analysis } from './analysis';
import type { Offer } from './checks';

/** Estimates from fewer are rough. */
export const ENOUGH_SUBGROUPS = 20;

export const SELF_STARTING_OFFER: Offer = { label: 'Use the self-starting CUSUM', kind: 'self-starting' };

/** Whether a chart of the mean of single results has, in its last stage, no standard and too little to estimate one from. */
export function couldSelfStart({ stages, points }: Analysis): boolean {
  const { scheme, targetOrigin } = stages[stages.length - 1];
  const { model, watches } = KINDS[scheme.kind];
  const isShort = targetOrigin.from === 'estimated' && targetOrigin.subgroups < ENOUGH_SUBGROUPS;
  return model === 'normal' && watches === 'mean' && isShort && !points.n.some((results) => results > 1);
}

import { aimedSide, effective, withUsualAim } from '@shared/kinds/schemes';
import { figure } from '@shared/phrases';
import { unlessRefused } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Scheme } from '@shared/schema/scheme';
import type { Table } from '@shared/table';
import { A_MOMENT } from '../chains/effort';
import { analyse } from '../charts/analyse';
import { usualOf } from '../charts/ratios';
import { runLengthsOf } from '../kinds/kinds';
import { rounded, tuned } from './design';

const USUAL_ARL0 = 370;

/** Which parameters the user chose, and so are left as they are. */
export type Chosen = Partial<Record<'aim' | 'sides' | 'h', boolean>>;

/**
 * For a kind whose k and h have no usual values, a scheme to begin with that suits the chart's last stage. It is
 * worked out once and then stored, so that new results do not move it.
 */
export function startingScheme(table: Table, settings: ChartSettings, chosen: Chosen): Scheme {
  const { headStart } = settings.scheme;
  const trial = { ...settings.scheme, detect: null, headStart: 0 };
  const { stages, points } = analyse(table, { ...settings, scheme: trial });
  const { scheme: ran, size: oneSize } = stages[stages.length - 1];
  let scheme = { ...settings.scheme, rate: ran.rate, sampleSize: ran.sampleSize };
  if (!chosen.aim) scheme = withUsualAim(scheme);
  if (!chosen.sides) scheme.sides = aimedSide(scheme) ?? scheme.sides;
  if (chosen.h) return scheme;
  const size = oneSize ?? usualOf(points.n.filter((results) => results > 1));
  const designed = unlessRefused(() => rounded(tuned(scheme, USUAL_ARL0, size, 10 * A_MOMENT)));
  const { guess } = runLengthsOf(scheme.kind).search(effective(scheme), USUAL_ARL0, size);
  return { ...scheme, h: designed?.h ?? Number(figure(headStart + guess, 3)) };
}

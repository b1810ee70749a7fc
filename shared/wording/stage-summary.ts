import type { Analysis, Origin } from '../results/analysis';
import type { SigmaMethod } from '../schema/chart-settings';
import { counted, figure, measured } from '../phrases';

export const SIGMA_METHOD_NAMES: Record<SigmaMethod, string> = {
  'moving-range': 'Average moving range',
  range: 'Average range',
  sd: 'Average standard deviation',
  pooled: 'Pooled standard deviation',
  overall: 'Overall standard deviation',
};

/** A stage in words, the same on screen, on paper and on the command line. */
export interface StageSummary {
  name: string;
  subgroups: string;
  count: number;
  target: string;
  targetOrigin: string;
  sigma: string;
  sigmaOrigin: string;
}

function originText(origin: Origin): string {
  if (origin.from === 'entered') return 'Entered';
  if (origin.from === 'previous-stage') return 'Taken from the stage before';
  const method = origin.method === 'mean' ? 'Mean' : SIGMA_METHOD_NAMES[origin.method];
  const results = counted(origin.observations, 'result');
  return `${method} of ${origin.observations === origin.subgroups ? results : counted(origin.subgroups, 'subgroup')}`;
}

export function stageSummaries({ stages, points }: Analysis): StageSummary[] {
  return stages.map((stage) => ({
    name: stage.name,
    subgroups: `${points.subgroup[stage.start]}–${points.subgroup[stage.end - 1]}`,
    count: stage.end - stage.start,
    target: measured(stage.target, stage.sigma),
    targetOrigin: originText(stage.targetOrigin),
    sigma: figure(stage.sigma, 4),
    sigmaOrigin: originText(stage.sigmaOrigin),
  }));
}

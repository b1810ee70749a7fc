import { modelOf } from '../kinds/kinds';
import type { Analysis, Origin, Stage } from '../results/analysis';
import { ownStandard, ownValueText, transformName } from '../results/own-units';
import { isGiven, type SigmaMethod } from '../schema/standards';
import { readableDay } from '../dates';
import { counted, figure } from '../phrases';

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
  /** What the kind of chart calls its target. */
  targetName: string;
  target: string;
  targetOrigin: string;
  sigma: string;
  /** False where it only follows from the target. */
  hasOwnSigma: boolean;
  sigmaOrigin: string;
}

function estimateText({ method, subgroups, observations }: Extract<Origin, { method: unknown }>): string {
  const name = method === 'mean' ? 'Mean' : SIGMA_METHOD_NAMES[method];
  return `${name} of ${observations === subgroups ? counted(observations, 'result') : counted(subgroups, 'subgroup')}`;
}

function daysText(dates: number[] | null): string {
  return [...new Set(dates?.map(readableDay))].join(' to ');
}

export function originText(origin: Origin): string {
  switch (origin.from) {
    case 'entered':
      return 'Entered';
    case 'previous-stage':
      return 'Taken from the stage before';
    case 'later-stage':
      return 'Taken from a later stage';
    case 'target':
      return 'Follows from the target';
    case 'learnt':
      return `Learnt from ${counted(origin.observations, 'result')}`;
    case 'estimated':
      return estimateText(origin);
    case 'table':
      return `Listed in ${origin.name}`;
    case 'lot-cv':
      return `From the CV of ${origin.lot}`;
    case 'adopted':
      return [`Adopted from ${counted(origin.observations, 'result')}`, daysText(origin.dates)]
        .filter(Boolean)
        .join(', ');
    case 'frozen': {
      const excluding = origin.excluded > 0 && `excluding ${origin.excluded}`;
      return `${[estimateText(origin), daysText(origin.dates), excluding].filter(Boolean).join(', ')}; frozen`;
    }
  }
}

/** An origin as it reads in the middle of a line. Dates and names keep their capitals. */
export function midSentence(origin: string): string {
  return origin[0].toLowerCase() + origin.slice(1);
}

/** The heading of a shift's estimated level: "New mean", or "New rate" for counts. */
export function newLevelName({ panels }: Analysis): string {
  return `New ${modelOf(panels[0].kind).value?.toLowerCase() ?? 'mean'}`;
}

export function stageSummaries(analysis: Analysis): StageSummary[] {
  const { stages, points, transform } = analysis;
  const onScale = ({ sigma }: Stage): string =>
    transform ? `; ${figure(sigma, 4)} as ${transformName(transform)}` : '';
  return stages.map((stage) => ({
    name: stage.name,
    subgroups: `${points.subgroup[stage.start]}–${points.subgroup[stage.end - 1]}`,
    count: stage.end - stage.start,
    targetName: modelOf(stage.scheme.kind).target.name,
    target: ownValueText(analysis, stage, stage.target),
    targetOrigin:
      originText(stage.targetOrigin) +
      (transform && !isGiven(stage.targetOrigin) ? `, taken as ${transformName(transform)}` : '') +
      (stage.provisional ? ' (provisional)' : ''),
    sigma: figure(ownStandard(analysis, stage).sigma, 4),
    hasOwnSigma: stage.sigmaOrigin.from !== 'target',
    sigmaOrigin: originText(stage.sigmaOrigin) + onScale(stage),
  }));
}

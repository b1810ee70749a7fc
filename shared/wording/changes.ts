import type { Analysis } from '../results/analysis';
import type { ChangePoint } from '../results/changes';
import { ownValueText } from '../results/own-units';
import { isInPeriod } from '../results/period';
import { stageOf } from '../results/points';
import { figure, grouped } from '../phrases';
import { readableLabel } from './point-names';

export const NO_CHANGE = 'No change of the mean was found within any stage.';
export const CHANGE_HEADINGS = ['At subgroup', 'Label', 'Mean before', 'Mean after', 'Change'];

export function changesInPeriod(analysis: Analysis): ChangePoint[] {
  return analysis.changePoints?.changes.filter(({ after }) => isInPeriod(analysis, after.start)) ?? [];
}

/** Under `CHANGE_HEADINGS`: the same on screen, on paper and on the command line. */
export function changeCells(analysis: Analysis, { before, after }: ChangePoint): string[] {
  const stage = stageOf(analysis, after.start);
  const step = after.mean - before.mean;
  return [
    String(analysis.points.subgroup[after.start]),
    readableLabel(analysis.points, after.start),
    ownValueText(analysis, stage, before.mean),
    ownValueText(analysis, stage, after.mean),
    `${step > 0 ? 'Up' : 'Down'} by ${figure(Math.abs(step) / stage.sigma, 2)} σ`,
  ];
}

/** Nothing where the search was exact. */
export function approximation(block: number): string[] {
  if (block === 1) return [];
  return [
    `The search for changes is approximate on so long a series: a level held for fewer than ${grouped(block)} ` +
      'subgroups may be missed.',
  ];
}

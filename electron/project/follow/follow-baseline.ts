import { figure, listed, measured } from '@shared/phrases';
import { unlessRefused } from '@shared/refusal';
import type { Analysis, Stage } from '@shared/results/analysis';
import { ownStandard } from '@shared/results/own-units';
import { positionOf, rowIdAt } from '@shared/row-ids';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { inRanges, withoutRanges } from '@shared/schema/subgroup-ranges';
import { analyse } from '../../engine/charts/analyse';
import { chosenPoints } from '../../engine/charts/baseline';
import { subgroupsHolding, withArrivals } from '../../engine/charts/row-choices';
import { withFrozen } from '../freeze';
import { groupingOf, type TableChange } from './table-change';

const CHOICES = ['estimateFrom', 'exclude'] as const;

/** The stages whose estimates rest on a row that goes. */
function trimmedStages(analysis: Analysis, settings: ChartSettings, { gone }: TableChange): Stage[] {
  const { points, stages } = analysis;
  const chosen = chosenPoints(points, settings.estimation);
  const trimmed = subgroupsHolding(points, points, gone);
  const counted = trimmed.map((isTrimmed, index) => isTrimmed & chosen[index] & Number(points.n[index] > 0));
  return stages.filter(
    ({ targetOrigin, sigmaOrigin, start, end }) =>
      [targetOrigin.from, sigmaOrigin.from].includes('estimated') && counted.subarray(start, end).includes(1),
  );
}

function frozenText(analysis: Analysis, stage: Stage): string {
  const { name, targetOrigin, sigmaOrigin } = stage;
  const { target, sigma } = ownStandard(analysis, stage);
  const isNamed = analysis.stages.length > 1;
  const values = [
    targetOrigin.from === 'estimated' && `target ${measured(target, sigma)}`,
    sigmaOrigin.from === 'estimated' && `sigma ${figure(sigma, 4)}`,
  ];
  return values.filter(Boolean).join(' and ') + (isNamed ? ` in "${name}"` : '');
}

/** The settings with the estimates frozen that the loss of rows would move, and those values in words. */
export function frozenBefore(
  settings: ChartSettings,
  change: TableChange,
): { settings: ChartSettings; values: string } | null {
  const analysis = unlessRefused(() => analyse(change.before, settings));
  const stages = analysis ? trimmedStages(analysis, settings, change) : [];
  if (!analysis || stages.length === 0) return null;
  return {
    settings: withFrozen(analysis, settings, new Set(stages)),
    values: listed(stages.map((stage) => frozenText(analysis, stage))),
  };
}

/** A baseline that the user chose, and that is complete, is meant to stand still. */
export function losesFixedBaseline({ estimation }: ChartSettings, { gone }: TableChange): boolean {
  const { rows, awaited } = estimation.estimateFrom;
  return awaited.length === 0 && JSON.stringify(withoutRanges(rows, gone)) !== JSON.stringify(rows);
}

/** How many subgroups at the end of the chart are new. */
function arrivals({ data, estimation }: ChartSettings, { before, after }: TableChange): number {
  const [was, now] = [groupingOf(before, data), groupingOf(after, data)];
  if (!now) return 0;
  const isOld = (row: number): boolean => {
    const id = rowIdAt(after, row);
    return was?.rows.has(positionOf(before, id)) || CHOICES.some((key) => inRanges(estimation[key].rows, id));
  };
  let known = now.firstRow.length;
  while (known > 0 && !isOld(now.firstRow[known - 1])) known--;
  return now.firstRow.length - known;
}

/** The baseline and exclusions without the rows that are gone, and with those that they were waiting for. */
export function followChoices(settings: ChartSettings, change: TableChange): ChartSettings {
  const estimation = { ...settings.estimation };
  const isWaiting = CHOICES.some((key) => estimation[key].awaited.length > 0);
  const grouping = isWaiting ? groupingOf(change.after, settings.data) : null;
  const arrived = grouping ? arrivals(settings, change) : 0;
  for (const key of CHOICES) {
    const left = { ...estimation[key], rows: withoutRanges(estimation[key].rows, change.gone) };
    estimation[key] = grouping ? withArrivals(change.after, grouping, left, arrived) : left;
  }
  return { ...settings, estimation };
}

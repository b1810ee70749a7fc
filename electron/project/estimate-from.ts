import type { Analysis, Stage } from '@shared/results/analysis';
import { MAX_SUBGROUPS, type ChartSettings } from '@shared/schema/chart-settings';
import { entered, findStandards, withStandards, withValuesByStage } from '@shared/schema/stage-standards';
import { NO_VALUES } from '@shared/schema/standards';
import { tidyRanges, withoutRanges, type Ranges } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { withTyped } from '../engine/charts/typed-settings';

/** The stages that these subgroups touch are estimated from them, even where they had values; others keep theirs. */
export function estimatedFrom(
  table: Table,
  settings: ChartSettings,
  { points, stages, numbered }: Analysis,
  [first, last]: Ranges[number],
): ChartSettings {
  const spanOf = ({ start, end }: Stage): Ranges[number] => [
    points.subgroup[start],
    points.subgroup[end - 1],
  ];
  const isTouched = (stage: Stage): boolean => spanOf(stage)[0] <= last && first <= spanOf(stage)[1];
  const chosen = numbered.estimateFrom.length > 0 ? numbered.estimateFrom : stages.map(spanOf);
  const beyond: Ranges = [[points.subgroup[points.count - 1] + 1, MAX_SUBGROUPS]];
  const others = withoutRanges(chosen, [...stages.filter(isTouched).map(spanOf), ...beyond]);
  const based = withTyped(table, settings, { estimateFrom: tidyRanges([...others, [first, last]]) });
  if (stages.every(isTouched) && settings.estimation.standards.length === 0)
    return withTyped(table, based, { target: [], sigma: [] });
  const byStage = withValuesByStage(based, stages);
  return withStandards(byStage, findStandards(stages, byStage.estimation.standards), (stage) =>
    isTouched(stage) && (stage.standard || stage.provisional)
      ? { ...NO_VALUES, ...stage.standard, ...entered('target', null), ...entered('sigma', null) }
      : stage.standard,
  );
}

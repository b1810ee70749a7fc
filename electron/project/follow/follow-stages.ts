import { positionOf, rowIdAt } from '@shared/row-ids';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { findStandards, withStandards } from '@shared/schema/stage-standards';
import { bisectRight } from 'd3-array';
import type { Grouping } from '../../engine/charts/subgroup-rows';
import { groupingOf, type TableChange } from './table-change';

const firstRows = ({ stageStarts, firstRow }: Grouping): number[] =>
  stageStarts.map(({ start }) => firstRow[start]);

/** A stage whose first row is gone starts at its next row. One that has none left is gone too. */
function followStarts(
  { data }: ChartSettings,
  change: TableChange,
  was: Grouping | null,
): ChartSettings['data'] {
  const starts = was ? firstRows(was) : [];
  const stageStarts = data.stageStarts.flatMap((start) => {
    if (!change.isGone(start.row)) return start;
    const place =
      was?.stageStarts.findIndex(({ byHand, startRow }) => byHand && startRow === start.row) ?? -1;
    if (!was || place < 0) return [];
    const row = change.survivor(was, starts[place], (starts[place + 1] ?? change.before.rowCount) - 1);
    return row === null ? [] : { ...start, row };
  });
  return { ...data, stageStarts };
}

/** The stage starts and the standards that are known by a row, after some of those rows have gone. */
export function followStages(settings: ChartSettings, change: TableChange): ChartSettings {
  if (!settings.data.stageStarts.some(({ row }) => change.isGone(row))) return settings;
  const { estimation } = settings;
  const was = groupingOf(change.before, settings.data);
  const data = followStarts(settings, change, was);
  const standards = estimation.standards.filter(({ stage }) => !('row' in stage && change.isGone(stage.row)));
  const moved = { ...settings, data, estimation: { ...estimation, standards } };
  const now = groupingOf(change.after, data);
  if (!was || !now || standards.length === estimation.standards.length) return moved;

  const earlier = findStandards(was.stageStarts, estimation.standards);
  const earlierRows = firstRows(was);
  const stages = findStandards(now.stageStarts, standards);
  const followed = withStandards(moved, stages, ({ start, lot, standard }) => {
    const position = positionOf(change.before, rowIdAt(change.after, now.firstRow[start]));
    const holder = earlier[bisectRight(earlierRows, position) - 1];
    const same = holder?.lot === lot ? holder : earlier.findLast((stage) => stage.lot === lot);
    return same ? same.standard : standard;
  });
  // A lot that has gone altogether keeps its last standard, for when it returns.
  const absent = earlier.filter(({ lot }) => !stages.some((stage) => stage.lot === lot));
  const lastOfLots = [...new Map(absent.map((stage) => [stage.lot, stage])).values()];
  const byLot = lastOfLots.map((stage) => ({ ...stage, key: { value: stage.lot } }));
  return withStandards(followed, byLot, ({ standard }) => standard);
}

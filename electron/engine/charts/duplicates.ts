import { counted, listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { cellAddress } from '@shared/table';
import { d2 } from '../numerics/chart-constants';
import { withinSubgroups } from '../panels/charted';
import { usualOf, withRatio } from './ratios';
import type { Reading } from './result-cells';
import { resultColumns, type Subgroups } from './subgroups';

/** The number of results that the target is for. */
export const usualReplicates = ({ points }: Subgroups): number =>
  usualOf(points.n.filter((results) => results > 1));

function refuseLevel({ table, settings, data }: Reading, index: number): never {
  const [column] = resultColumns(table, settings.data);
  const cell = cellAddress(table, column, data.points.firstRow[index]);
  throw new Refusal(
    `A relative range needs a mean above 0, and subgroup ${data.points.subgroup[index]} (from the cell ${cell}) ` +
      `has ${data.points.mean[index]}. Make it void, or use the range chart.`,
  );
}

/** Each point is 100·R/mean. Its size is how much larger that is expected to be than for the usual number of results. */
export function readDuplicates(reading: Reading): Subgroups {
  const { data } = reading;
  const { n, mean, subgroup } = data.points;
  const ranges = withinSubgroups(data, 'range');
  const usual = d2(usualReplicates(data));
  const amount = ranges.map((range, index) => {
    if (range >= 0 && !(mean[index] > 0)) refuseLevel(reading, index);
    return (100 * range) / mean[index];
  });
  const size = ranges.map((range, index) => (range >= 0 ? d2(n[index]) / usual : 0));
  const withVoid = new Set(data.voidResults.map(({ index }) => index));
  const lone = [...subgroup.filter((_, index) => n[index] > 0 && size[index] === 0 && !withVoid.has(index))];
  const warning = `${counted(lone.length, 'subgroup has', 'subgroups have')} no range, and so no point: ${listed(lone)}.`;
  return {
    ...withRatio(data, { amount, size }),
    unit: '%',
    isUnitOfRows: false,
    beside: [{ key: 'mean', name: 'Mean', values: mean }],
    warnings: lone.length > 0 ? [...data.warnings, warning] : data.warnings,
  };
}

import { chartSettingsSchema } from '@shared/schema/chart-settings';
import { randomLcg, randomNormal } from 'd3-random';
import { analyse } from '../../electron/engine/charts/analyse';
import { bestOf, record } from './measure';

const SIZE = 5;

/** One array of results, seen both as a single column and as five. */
function workload(subgroups) {
  const results = Float64Array.from({ length: subgroups * SIZE }, randomNormal.source(randomLcg(0.5))(67, 8));
  const column = (name, values) => ({ name, type: 'number', values, unread: new Map() });
  const table = (columns) => {
    const rowCount = columns[0].values.length;
    return { columns, rowCount, sourceRows: new Uint32Array(rowCount) };
  };
  const names = [...'ABCDE'];
  const wide = table(
    names.map((name, at) => column(name, results.subarray(at * subgroups, (at + 1) * subgroups))),
  );
  const long = table([column('Result', results)]);
  const byRow = chartSettingsSchema.parse({ data: { values: names } });
  const bySize = chartSettingsSchema.parse({ data: { values: ['Result'], size: SIZE } });
  return { results, byRow: () => analyse(wide, byRow), bySize: () => analyse(long, bySize) };
}

function plainSum(values) {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

const small = workload(100_000);
const large = workload(1_000_000);
let checksum = 0;

const [summing, byRow, bySize] = await bestOf(
  40,
  () => (checksum += plainSum(small.results)),
  small.byRow,
  small.bySize,
);
if (!Number.isFinite(checksum)) throw new Error('The summing pass gave no number.');
record('100,000 subgroups of 5 in rows, against one summing pass', byRow, summing, { atMost: 20 });
record('100,000 subgroups of 5 in one column, against one summing pass', bySize, summing, { atMost: 20 });

// Ten small runs last as long as one large one, so both pay alike for garbage collection and interruptions.
const tenSmall = () => {
  for (let run = 0; run < 10; run++) small.byRow();
};
const [tenRuns, oneLarge] = await bestOf(15, tenSmall, large.byRow);
record('1,000,000 subgroups against 100,000', oneLarge, tenRuns / 10, { atMost: 12 });

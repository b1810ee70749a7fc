import { Refusal } from '@shared/refusal';
import type { Transform } from '@shared/results/analysis';
import { onChartScale, transformName } from '@shared/results/own-units';
import { cellText } from '@shared/table';
import { extent } from 'd3-array';
import { likeliestLambda } from '../numerics/box-cox';
import { chosenPoints, flagExclusions } from './baseline';
import { cellOf, refuseSummarised, subgroupAt, type Reading } from './result-cells';
import { refuseCell } from './results';
import type { Subgroups } from './subgroups';

const FEWEST_FOR_LAMBDA = 5;
/** Transformed results that differ by a smaller share of their size have lost too many digits. */
const LEAST_SPREAD = 1e-9;

function refuseNonPositive(reading: Reading): void {
  const place = reading.data.observations.values.findIndex((result) => result <= 0);
  if (place < 0) return;
  const { column, row } = cellOf(reading, place);
  const problem = `(subgroup ${subgroupAt(reading.data, place)}) is ${cellText(column, row)}, which has no logarithm`;
  const remedy =
    'Make it void, enter it as a value such as half the detection limit, or chart counts as counts';
  refuseCell(reading.table, column, row, `${problem}. A transform needs results above 0. ${remedy}`);
}

/** The logarithms of the baseline's results, stage by stage. */
function baselineLogs({ data, settings }: Reading): Float64Array[] {
  const { points, observations, spans } = data;
  flagExclusions(points, settings.estimation.exclude);
  const chosen = chosenPoints(points, settings.estimation);
  const { values, start: offset } = observations;
  return spans.map(({ start, end }) => {
    const logs: number[] = [];
    for (let index = start; index < end; index++) {
      if (chosen[index])
        for (let at = offset[index]; at < offset[index + 1]; at++) logs.push(Math.log(values[at]));
    }
    return Float64Array.from(logs);
  });
}

function estimatedLambda(reading: Reading): number {
  const varying = baselineLogs(reading).filter((logs) => logs.some((log) => log !== logs[0]));
  if (varying.reduce((count, logs) => count + logs.length, 0) >= FEWEST_FOR_LAMBDA)
    return likeliestLambda(varying);
  throw new Refusal(
    `Estimating λ (lambda) takes a baseline of ${FEWEST_FOR_LAMBDA} results that vary. Enter λ, or use the logarithm.`,
  );
}

function refuseLostDigits(plain: Subgroups, transformed: Subgroups, transform: Transform): void {
  const [plainSpread, spread] = [plain, transformed].map(({ observations }) => {
    const [lowest = 0, highest = 0] = extent(observations.values);
    return (highest - lowest) / Math.max(-lowest, highest);
  });
  if (plainSpread > 1000 * LEAST_SPREAD && spread < LEAST_SPREAD) {
    throw new Refusal(
      `With ${transformName(transform)} these results are too alike to tell apart. Enter a λ nearer 0, or use no transform.`,
    );
  }
}

/** The subgroups of the transformed results, if the chart has a transform. */
export function transformed(reading: Reading): Subgroups {
  const { kind, lambda } = reading.settings.transform;
  if (kind === 'none') return reading.data;
  refuseSummarised(reading.settings, 'A transform');
  refuseNonPositive(reading);
  const transform: Transform =
    kind === 'log10' ? { kind, lambda: null } : { kind, lambda: lambda ?? estimatedLambda(reading) };
  // What has no logarithm is void or not charted. It must not become missing, or it would no longer show as void.
  const data = reading.regrouped((result) => (result > 0 ? onChartScale({ transform }, result) : 0));
  refuseLostDigits(reading.data, data, transform);
  return { ...data, voidResults: reading.data.voidResults, transform };
}

import type { Mask, Points, Stage } from '@shared/results/analysis';
import { indexOfRowId } from '@shared/results/points';
import type { ChartKind } from '@shared/schema/scheme';
import type { Charted, Drawn } from './charted';
import { standardError } from './standard-error';
import { tabularCusum, toDataUnits } from './tabular-cusum';
import { isBeyond } from '../numerics/tolerance';

function cumulativeSums({ points, stages }: Charted): Float64Array {
  const cusum = new Float64Array(points.count);
  for (const { start, end } of stages) {
    for (let index = start, sum = 0; index < end; index++) {
      if (points.n[index] > 0) sum += points.z[index];
      cusum[index] = sum;
    }
  }
  return cusum;
}

/** The last subgroup, also where the row that the mask was placed on is not charted. */
function originIndex(points: Points, origin: number | null): number {
  const index = origin === null ? -1 : indexOfRowId(points, origin);
  return index >= 0 ? index : points.count - 1;
}

/** The arms reach back to the start of the stage, or to the user's last restart. */
function crossings({ points, restartAfter }: Charted, { start, scheme }: Stage, origin: number): number[] {
  const { n, z, subgroup } = points;
  const found: number[] = [];
  let rise = 0;
  let steps = 0;
  for (let index = origin; index >= start - 1; index--) {
    const isEnd = index < start || (index < origin && restartAfter[index] === 1);
    if (!isEnd && n[index] === 0) continue;
    if (isBeyond(Math.abs(rise) - scheme.k * steps, scheme.h)) {
      found.push(index < start ? subgroup[start] - 1 : subgroup[index]);
    }
    if (isEnd) break;
    rise += z[index];
    steps++;
  }
  return found.reverse();
}

/** A point signals if the mask placed on it is crossed, which is exactly when the tabular CUSUM signals. */
export function vMask(charted: Charted, kind: ChartKind, origin: number | null, inDataUnits: boolean): Drawn {
  const { points, stages } = charted;
  const index = originIndex(points, origin);
  const stage = stages[stages.findIndex(({ end }) => index < end)];
  const { h, k } = stage.scheme;
  const unit = inDataUnits ? standardError(stage) : 1;
  const mask: Mask = {
    origin: points.subgroup[index],
    h: h * unit,
    k: k * unit,
    leadDistance: Number.isFinite(h / k) ? h / k : null,
    crossings: crossings(charted, stage, index),
  };
  const cusum = cumulativeSums(charted);
  if (inDataUnits) toDataUnits(cusum, stages);
  const { panel, shifts } = tabularCusum(charted, kind, points.z, false);
  return { panel: { kind, signal: panel.signal, inDataUnits, cusum, mask }, shifts };
}

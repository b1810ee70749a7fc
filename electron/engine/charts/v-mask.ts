import type { Mask, MaskPanel, Points, Shift, Stage } from '@shared/results/analysis';
import { indexOfSubgroup } from '@shared/results/points';
import { Refusal } from '@shared/refusal';
import type { Charted } from './charted';
import { standardError } from './stage-scheme';
import { tabularCusum, toDataUnits } from './tabular-cusum';
import { isBeyond } from './tolerance';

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

function originIndex(points: Points, origin: number | null): number {
  const index = origin === null ? points.count - 1 : indexOfSubgroup(points, origin);
  if (index >= 0) return index;
  const last = points.subgroup[points.count - 1];
  const reason =
    Number(origin) > last ? `the chart ends at subgroup ${last}` : 'it is not of the nominal size';
  throw new Refusal(`The origin of the V-mask cannot be at subgroup ${origin}: ${reason}.`);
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
export function vMask(
  charted: Charted,
  origin: number | null,
  inDataUnits: boolean,
): { panel: MaskPanel; shifts: Shift[] } {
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
  const { panel, shifts } = tabularCusum(charted, 'cusum', false);
  return { panel: { kind: 'vmask', signal: panel.signal, inDataUnits, cusum, mask }, shifts };
}

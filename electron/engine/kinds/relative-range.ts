import type { SchemeOf } from '@shared/kinds/kinds';
import { d2, d3 } from '../numerics/chart-constants';
import { ratioOf } from '../panels/charted';
import { gaps, limitsChart } from '../panels/limits-charts';
import type { KindNumerics } from './definition';

export const relativeRange: KindNumerics<SchemeOf<'relative-range'>> = {
  panel(charted, { kind }) {
    const { amount, size } = ratioOf(charted);
    const { count, n } = charted.points;
    const { centre, spread } = gaps(count);
    for (const { start, end, target } of charted.stages) {
      for (let index = start; index < end; index++) {
        if (n[index] === 0) continue;
        centre[index] = target * size[index];
        spread[index] = (centre[index] * d3(n[index])) / d2(n[index]);
      }
    }
    return limitsChart(charted, kind, { value: amount, centre, spread, floor: 0 });
  },
  runLengths: {
    none: 'The relative range has no run length of its own. While the CV is small, it is near that of the range chart.',
  },
};

import type { Points } from '@shared/results/analysis';
import type { Finding } from '@shared/results/checks';
import { mean } from 'd3-array';
import type { Sample } from './samples';

const FEWEST_PAIRS = 19;
const FEWEST_IN_A_STAGE = 5;
/** Below this the points do not vary, but for rounding in the arithmetic. */
const LEAST_SQUARES = 1e-18;
/** Less than this does little to the false-alarm rate, however surely it is there. */
const MATTERS = 0.1;
const ONE_PERCENT_POINT = 2.576;

/** The lag-1 autocorrelation of z, about each stage's own mean and never across a stage or a gap. */
function lagOne({ z, subgroup }: Points, samples: Sample[]): { r: number; pairs: number } {
  let total = 0;
  let allPairs = 0;
  for (const { indices } of samples) {
    const count = indices.length;
    const centre = mean(indices, (index) => z[index]) ?? 0;
    let products = 0;
    let squares = 0;
    let pairs = 0;
    indices.forEach((index, at) => {
      squares += (z[index] - centre) ** 2;
      if (at === 0 || subgroup[indices[at - 1]] !== subgroup[index] - 1) return;
      products += (z[index] - centre) * (z[index - 1] - centre);
      pairs++;
    });
    if (count < FEWEST_IN_A_STAGE || squares < LEAST_SQUARES) continue;
    // About their own mean, independent points have an autocorrelation of −1/(count − 1), which is taken off.
    total += (count * products) / squares + pairs / (count - 1);
    allPairs += pairs;
  }
  return { r: Math.max(-1, Math.min(1, total / allPairs)), pairs: allPairs };
}

export function autocorrelationFinding(points: Points, samples: Sample[]): Finding {
  const topic = 'autocorrelation';
  const { r, pairs } = lagOne(points, samples);
  if (pairs < FEWEST_PAIRS) {
    return {
      topic,
      concern: false,
      text: 'Autocorrelation is not judged: that takes 20 points in a row that vary.',
    };
  }
  const size = `lag-1 autocorrelation ${r.toFixed(2).replace('-', '−')}`;
  if (Math.abs(r) <= Math.max(MATTERS, ONE_PERCENT_POINT / Math.sqrt(pairs))) {
    return { topic, concern: false, text: `No clear sign that a point depends on the one before (${size}).` };
  }
  const text =
    r > 0
      ? `Each point tends to follow the one before (${size}). A real shift does that too; if there was none, ` +
        'expect more false alarms than the run length says, and consider sampling less often.'
      : `Points tend to alternate high and low (${size}), as with over-adjustment or two alternating ` +
        'sources. The chart will be slower to signal than the run length says.';
  return { topic, concern: true, text };
}

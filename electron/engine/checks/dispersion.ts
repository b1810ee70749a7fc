import gammainc from '@stdlib/math-base-special-gammainc';
import { KINDS, kindsWhere, takes } from '@shared/kinds/kinds';
import { givenFields } from '@shared/kinds/schemes';
import { figure } from '@shared/phrases';
import type { Finding } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { COUNT_LAWS } from '../charts/models';
import { sigmaFromNeighbours, totalsOf, type RatioLaw } from '../charts/ratios';
import type { Subgroups } from '../charts/subgroups';
import { ratioOf } from '../panels/charted';
import type { Sample } from './samples';

const FEWEST_FREEDOM = 9;
const LEVEL = 0.01;
/** Scatter within this factor of the expected changes the false alarms too little to matter. */
const NOTABLE = 1.25;

/** Pearson's χ² about each stage's own rate, and Laney's σz, which a shift hardly touches. */
function scatterOf(
  data: Subgroups,
  samples: Sample[],
  law: RatioLaw,
): Record<'squares' | 'freedom' | 'sigmaZ', number> {
  const ratio = ratioOf(data);
  let [squares, freedom, weighted] = [0, 0, 0];
  for (const { indices } of samples) {
    const [amount, size] = totalsOf(ratio, indices);
    const rate = law.estimate(amount, size);
    if (indices.length < 2 || amount === 0 || rate === null) continue;
    const sigma = law.sigmaAt(rate, data);
    for (const index of indices)
      squares += ((data.points.mean[index] - rate) / sigma) ** 2 * ratio.size[index];
    freedom += indices.length - 1;
    weighted += ((indices.length - 1) * sigmaFromNeighbours(data, indices, rate)) / sigma;
  }
  return { squares, freedom, sigmaZ: weighted / freedom };
}

/** Whether counts scatter as their chart assumes. Nothing for other data. */
export function dispersionFindings(data: Subgroups, settings: ChartSettings, samples: Sample[]): Finding[] {
  const { kind } = settings.scheme;
  const law = COUNT_LAWS[KINDS[kind].model];
  if (!law) return [];
  const topic = 'dispersion';
  const { squares, freedom, sigmaZ } = scatterOf(data, samples, law);
  if (freedom < FEWEST_FREEDOM) {
    const text = `The scatter of the counts is not judged: that takes ${FEWEST_FREEDOM + 1} samples, not all 0.`;
    return [{ topic, concern: false, text }];
  }
  const times = `The counts scatter ${figure(sigmaZ, 2)} times as much as chance alone would make them`;
  const isOver = sigmaZ > NOTABLE && gammainc(squares / 2, freedom / 2, true, true) < LEVEL;
  const isUnder = sigmaZ < 1 / NOTABLE && gammainc(squares / 2, freedom / 2, true, false) < LEVEL;
  if (!isOver && !isUnder)
    return [{ topic, concern: false, text: 'The counts scatter about as much as the chart assumes.' }];
  const takesLaney = takes(kind, 'laney');
  if (takesLaney && givenFields(settings).includes('sigma'))
    return [{ topic, concern: false, text: `${times}, and Laney’s correction allows for that.` }];
  const [ofRates] = kindsWhere(
    (other) => KINDS[other].model === KINDS[kind].model && KINDS[other].plotted.isValue === true,
  );
  const effect = isOver
    ? '(overdispersion), so false alarms will be many'
    : '(underdispersion), so changes will be missed';
  const chart = takesLaney ? '' : ` on the ${KINDS[ofRates].name} chart`;
  const offer = { label: `Use Laney’s correction${chart}`, kind: takesLaney ? kind : ofRates, laney: true };
  return [
    {
      topic,
      concern: true,
      text: `${times} ${effect}. Laney’s correction${chart} allows for that.`,
      offers: [offer],
    },
  ];
}

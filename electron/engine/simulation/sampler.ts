import type { SimulationSettings } from '@shared/schema/study';
import { d2 } from '../numerics/chart-constants';
import type { Process } from '../chains/process';
import type { Random } from './random';

/** Marsaglia and Tsang's method, drawing on the seeded block of normals. */
function gamma(shape: number, random: Random): number {
  if (shape < 1) return gamma(shape + 1, random) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const x = random.normal();
    const v = (1 + x / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(random.uniform()) < (x * x) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** Independent variates of mean 0 and standard deviation 1. */
export function noiseOf(
  { data, skewness, degreesOfFreedom }: SimulationSettings,
  random: Random,
): () => number {
  const shape = 4 / skewness ** 2;
  switch (data) {
    case 'normal':
      return () => random.normal();
    case 'skewed':
      return () => ((gamma(shape, random) - shape) * skewness) / 2;
    case 'heavy-tailed':
      return () =>
        random.normal() * Math.sqrt((degreesOfFreedom / 2 - 1) / gamma(degreesOfFreedom / 2, random));
    case 'twelve-uniform':
      return () => {
        let sum = -6;
        for (let count = 0; count < 12; count++) sum += random.uniform();
        return sum;
      };
  }
}

/** Draws one subgroup after another. Its figures are from the chart's target, in the chart's sigma. */
export class Sampler {
  z = 0;
  readonly results: Float64Array;
  lowest = 0;
  highest = 0;
  sd = 0;
  /** Variates drawn so far. */
  draws = 0;
  private target = 0;
  private sigma = 1;
  private previous = 0;
  private readonly noise: () => number;
  private readonly drawsEach: boolean;

  /** Unless `needsResults`, the mean of independent normal results is drawn in one go. */
  constructor(
    private readonly settings: SimulationSettings,
    private readonly size: number,
    needsResults: boolean,
    random: Random,
  ) {
    this.results = new Float64Array(settings.runsTests.set === 'westgard' ? size : 0);
    this.noise = noiseOf(settings, random);
    this.drawsEach = needsResults || settings.data !== 'normal' || settings.autocorrelation !== 0;
  }

  /** Begins a run, estimating as a chart does by default: from moving ranges, or from ranges. */
  begin(): void {
    const { size } = this;
    const count = this.settings.estimatedFrom;
    this.previous = this.noise();
    if (count === null) return;
    this.target = 0;
    this.sigma = 1;
    let sum = 0;
    let ranges = 0;
    for (let subgroup = 0; subgroup < count; subgroup++) {
      const before = this.z;
      this.drawResults(0, 1);
      sum += this.z;
      if (size > 1) ranges += this.highest - this.lowest;
      else if (subgroup > 0) ranges += Math.abs(this.z - before);
    }
    this.target = sum / count / Math.sqrt(size);
    this.sigma = size > 1 ? ranges / count / d2(size) : ranges / (count - 1) / d2(2);
  }

  next({ mean, sd }: Process): void {
    const root = Math.sqrt(this.size);
    if (this.drawsEach) return this.drawResults(mean / root, sd);
    this.draws++;
    this.z = (mean + sd * this.noise() - this.target * root) / this.sigma;
  }

  private drawResults(mean: number, sd: number): void {
    const { size, sigma, results } = this;
    const { autocorrelation } = this.settings;
    const fresh = Math.sqrt(1 - autocorrelation * autocorrelation);
    const level = mean - this.target;
    let sum = 0;
    let squares = 0;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let count = 0; count < size; count++) {
      const x = (this.previous = autocorrelation * this.previous + fresh * this.noise());
      if (count < results.length) results[count] = (level + sd * x) / sigma;
      sum += x;
      squares += x * x;
      lowest = Math.min(lowest, x);
      highest = Math.max(highest, x);
    }
    this.draws += size;
    this.z = ((level + (sd * sum) / size) * Math.sqrt(size)) / sigma;
    this.lowest = (level + sd * lowest) / sigma;
    this.highest = (level + sd * highest) / sigma;
    if (size > 1) this.sd = (sd * Math.sqrt(Math.max(0, squares - (sum * sum) / size) / (size - 1))) / sigma;
  }
}

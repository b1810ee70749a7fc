import betainc from '@stdlib/math-base-special-betainc';
import { normalQuantile } from './normal';

/** So that a result however far out has a finite score. */
const LEAST_TAIL = 1e-300;

/** The running mean and standard deviation of the results that it is given (Welford). */
export class Learner {
  count = 0;
  mean = 0;
  private squares = 0;

  get sd(): number {
    return this.squares > 0 ? Math.sqrt(this.squares / (this.count - 1)) : NaN;
  }

  learn(result: number): void {
    const offset = result - this.mean;
    this.mean += offset / ++this.count;
    this.squares += offset * (result - this.mean);
  }

  /** Hawkins's U: standard normal in control, however few results came before. It is 0 until they differ. */
  score(result: number): number {
    const { count, sd } = this;
    const t = (Math.sqrt(count / (count + 1)) * (result - this.mean)) / sd;
    if (!(Math.abs(t) > 0)) return 0;
    const freedom = count - 1;
    // Each form of Student's tail keeps its digits where the other would lose them.
    const bothTails =
      t * t < freedom
        ? betainc((t * t) / (freedom + t * t), 0.5, freedom / 2, true, true)
        : betainc(freedom / (freedom + t * t), freedom / 2, 0.5, true, false);
    return -Math.sign(t) * normalQuantile(Math.max(LEAST_TAIL, bothTails / 2));
  }
}

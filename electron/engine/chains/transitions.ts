/**
 * The chances of moving between nodes in one step. Row i reaches only the nodes from `first[i]` up to
 * `end[i]`; both rise with i and enclose it, so elimination stays inside that band.
 */
export class Transitions {
  /** The chance of going from i to j is `values[base[i] + j]`. */
  readonly base: Int32Array;
  readonly values: Float64Array;
  /** The chance of leaving the nodes altogether. */
  readonly leak: Float64Array;
  private factors?: { eliminated: Float64Array; pivots: Float64Array };

  constructor(
    readonly first: Int32Array,
    readonly end: Int32Array,
  ) {
    this.base = new Int32Array(first.length);
    let cells = 0;
    for (let i = 0; i < first.length; i++) {
      this.base[i] = cells - first[i];
      cells += end[i] - first[i];
    }
    this.values = new Float64Array(cells);
    this.leak = new Float64Array(first.length);
  }

  /** Adds to `next` where `masses` are one step later. */
  carry(masses: Float64Array, next: Float64Array): void {
    const { first, end, base, values } = this;
    for (let i = 0; i < masses.length; i++) {
      const mass = masses[i];
      if (mass === 0) continue;
      const stop = end[i];
      for (let j = first[i], cell = base[i] + j; j < stop; j++, cell++) next[j] += mass * values[cell];
    }
  }

  /** The expected visits to each node, starting from `masses`, before leaving: masses · (I − Q)⁻¹. */
  visits(masses: Float64Array): Float64Array {
    const { first, end, base } = this;
    const { eliminated, pivots } = (this.factors ??= this.factorise());
    const visits = masses.slice();
    for (let i = 0; i < visits.length; i++) {
      const here = (visits[i] /= pivots[i]);
      for (let j = i + 1; j < end[i]; j++) visits[j] += here * eliminated[base[i] + j];
    }
    for (let i = visits.length - 1; i > 0; i--) {
      const here = visits[i];
      for (let j = first[i]; j < i; j++) visits[j] += here * eliminated[base[i] + j];
    }
    return visits;
  }

  /**
   * Grassmann, Taksar and Heyman's elimination. A pivot is the sum of the ways out of a node, not one
   * less the way back to it; with nothing subtracted, an ARL of 10¹⁴ keeps its digits and its sign.
   */
  private factorise(): { eliminated: Float64Array; pivots: Float64Array } {
    const { first, end, base } = this;
    const eliminated = this.values.slice();
    const pivots = this.leak.slice();
    for (let p = 0; p < pivots.length; p++) {
      const leak = pivots[p];
      const row = base[p];
      const stop = end[p];
      for (let j = p + 1; j < stop; j++) pivots[p] += eliminated[row + j];
      for (let i = p + 1; i < pivots.length && first[i] <= p; i++) {
        const other = base[i];
        const through = (eliminated[other + p] /= pivots[p]);
        for (let j = p + 1; j < stop; j++) eliminated[other + j] += through * eliminated[row + j];
        pivots[i] += through * leak;
      }
    }
    return { eliminated, pivots };
  }
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

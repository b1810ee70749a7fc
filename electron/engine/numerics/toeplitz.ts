/** Kept from call to call: at these sizes, making the array takes longer than filling it. */
let backward = new Float64Array(0);

/** Σ diagonals[n + size − i]·x[i] over i < size. `below` lists how far below the main one a diagonal is not 0. */
function lastRowTimes(diagonals: number[], n: number, below: number[], x: number[], size: number): number {
  let sum = 0;
  for (let at = 0; at < below.length && below[at] <= size; at++)
    sum += diagonals[n + below[at]] * x[size - below[at]];
  return sum;
}

/** Fills `backward` with the last column of the inverse of each leading block, one after another. */
function factorise(diagonals: number[], n: number, below: number[], above: number[]): void {
  if (backward.length < (n * (n + 1)) / 2) backward = new Float64Array((n * (n + 1)) / 2);
  const columns = backward;
  const forward = [1 / diagonals[n]];
  columns[0] = forward[0];
  for (let size = 1, last = 0; size < n; last += size++) {
    const forwardError = lastRowTimes(diagonals, n, below, forward, size);
    let backwardError = 0;
    for (let at = 0; at < above.length && above[at] <= size; at++)
      backwardError += diagonals[n - above[at]] * columns[last + above[at] - 1];
    const scale = 1 / (1 - forwardError * backwardError);
    forward.push(0);
    for (let i = 0, back = 0; i <= size; i++) {
      const front = forward[i];
      forward[i] = (front - forwardError * back) * scale;
      columns[last + size + i] = (back - backwardError * front) * scale;
      back = columns[last + i];
    }
  }
}

/**
 * Solves A·x = y for the n × n matrix with A[i][j] = diagonals[n + i − j], in n² steps, by Levinson's recursion.
 * Where A is 1 less the chances of a chain, every term is added and none subtracted, so a tiny x keeps its digits.
 * `solve` holds only while `work` runs.
 */
export function withToeplitzSolver<Result>(
  diagonals: number[],
  n: number,
  work: (solve: (y: number[]) => number[]) => Result,
): Result {
  const below: number[] = [];
  const above: number[] = [];
  for (let distance = 1; distance < n; distance++) {
    if (diagonals[n + distance] !== 0) below.push(distance);
    if (diagonals[n - distance] !== 0) above.push(distance);
  }
  factorise(diagonals, n, below, above);
  return work((y) => {
    const columns = backward;
    const x = y.slice();
    for (let size = 0, column = 0; size < n; column += ++size) {
      const missing = y[size] - lastRowTimes(diagonals, n, below, x, size);
      x[size] = 0;
      for (let i = 0; i <= size; i++) x[i] += missing * columns[column + i];
    }
    return x;
  });
}

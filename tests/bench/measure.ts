/** The least time, in milliseconds, that each piece of work takes. They take turns, so noise hits all alike. */
export async function bestOf(rounds, ...works) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [place, work] of works.entries()) {
      const began = performance.now();
      await work();
      best[place] = Math.min(best[place], performance.now() - began);
    }
  }
  return best;
}

/** Prints a ratio beside its goal, `{ atMost }` or `{ atLeast }`. A miss makes the run exit with 1. */
export function record(name, ours, baseline, { atMost = Infinity, atLeast = -Infinity, unit = 'ms' }) {
  const ratio = ours / baseline;
  const met = ratio <= atMost && ratio >= atLeast;
  const goal = atMost < Infinity ? `≤ ${atMost}` : `≥ ${atLeast}`;
  const short = (value) => Number(value.toPrecision(3));
  console.log(
    `${met ? 'ok  ' : 'MISS'} ${name}: ${short(ratio)} (goal ${goal}; ${short(ours)} against ${short(baseline)} ${unit})`,
  );
  if (!met) process.exitCode = 1;
}

import { startUpLimits } from '../../electron/engine/kinds/tabular';

const boxMuller = () => Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());

/** The ARL of a two-sided CUSUM, simulated the obvious way. */
export function plainLoop(scheme, shift, runs) {
  const { k, h } = scheme;
  const early = startUpLimits(scheme);
  let total = 0;
  for (let run = 0; run < runs; run++) {
    let upper = 0;
    let lower = 0;
    for (let t = 0; ; t++) {
      const z = shift + boxMuller();
      const limit = t < early.length ? early[t] : h;
      upper = Math.max(0, upper + z - k);
      lower = Math.max(0, lower - z - k);
      total++;
      if (upper > limit || lower > limit) break;
    }
  }
  return total / runs;
}

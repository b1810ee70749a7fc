import { spawnSync } from 'node:child_process';
import { schemeSchema } from '@shared/schema/scheme';
import { min } from 'd3-array';
import { tuned } from '../../electron/engine/runlength/design';
import { figuresOf, runLength, zeroState } from '../../electron/engine/runlength/run-length';
import { bestOf, record } from './measure';
import { plainLoop } from './plain-loop';

const CALLS = 500;
const RUNS = 50_000;
const SHIFTS = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];
const usual = schemeSchema.parse({});

/** Milliseconds a call, or null without R and its package spc. */
function inR(call) {
  const script = `library(spc); cat(min(replicate(7, system.time(for (i in 1:${CALLS}) ${call})[3])))`;
  const { status, stdout } = spawnSync('Rscript', ['-e', script], { encoding: 'utf8' });
  return status === 0 ? (1000 * Number(stdout)) / CALLS : null;
}

async function againstR(name, call, work) {
  // Every call asks something new, so that nothing remembered can answer it.
  const batch = () => {
    for (let i = 1; i <= CALLS; i++) work(i);
  };
  // They take turns, so that a slow spell of the machine does not fall on one side only.
  const turns = [];
  for (let turn = 0; turn < 3; turn++) turns.push([...(await bestOf(7, batch)), inR(call)]);
  const [ours, theirs = null] = [0, 1].map((side) => min(turns, (times) => times[side]));
  if (theirs === null)
    console.log(`     ${name}: ${(ours / CALLS).toPrecision(3)} ms; R spc is not installed`);
  else record(`${name} / R spc`, ours / CALLS, theirs, { atMost: 1 });
}

await againstR('one two-sided ARL', `xcusum.arl(0.5, 5, i / ${CALLS}, sided = "two")`, (i) =>
  runLength(usual, i / CALLS, zeroState(1)),
);
await againstR('one design', 'xcusum.crit(0.5, 370 + i, sided = "two")', (i) => tuned(usual, 370 + i, 1));

const poisson = schemeSchema.parse({ kind: 'poisson', sides: 'upper', rate: 4, h: 10 });
const ofRate = { ...zeroState(1), shiftOf: 'rate' };
// spc takes k and h as whole numbers of parts of a count, and its work grows with the square of those.
for (const [k, parts] of [
  [5, 1],
  [5.5, 2],
  [5.7, 10],
]) {
  const call = `pois.cusum.arl(4 + i / ${CALLS}, ${k * parts}, ${poisson.h * parts}, ${parts})`;
  await againstR(`one Poisson ARL, k = ${k}`, call, (i) =>
    runLength({ ...poisson, k }, i / CALLS / 4, ofRate),
  );
}

const fourSchemes = () =>
  ['constant', 'fir', 'mfir', 'gfir'].map((limits) => tuned({ ...usual, limits }, 500, 1));
const schemes = fourSchemes();
const [byFormula] = await bestOf(20, () =>
  fourSchemes().map((scheme) =>
    SHIFTS.map((shift) => figuresOf(runLength(scheme, shift, zeroState(1)), shift)),
  ),
);
const [simulated] = await bestOf(1, () =>
  schemes.map((scheme) => SHIFTS.map((shift) => plainLoop(scheme, shift, RUNS))),
);
record('the four-scheme table with its designs / a plain simulation of it', byFormula, simulated, {
  atMost: 0.01,
});

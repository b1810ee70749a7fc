import type { RejectionChances, RejectionQuestion } from '@shared/results/rejection-chances';
import { pointRules, rejectingBits, westgardRules } from '@shared/results/runs-rules';
import { RunsTester } from '../charts/runs-tester';
import { WestgardTester } from '../charts/westgard-tester';
import { Random } from './random';

const SHIFTS = [0, 1, 2, 3];
/** Results drawn for each figure: enough for two good digits of a chance of 1%. */
const RESULTS = 400_000;
const LEAST_TRIALS = 2000;
const SEED = 1;

/** Draws runs and applies the rules to them. */
interface Laboratory {
  clear(): void;
  /** Whether one more run is rejected, with every result shifted by so many σ. */
  rejects(shift: number): boolean;
}

function underWestgard({ tests, levels, size }: RejectionQuestion, random: Random): Laboratory {
  const rules = westgardRules(tests);
  const rejecting = rejectingBits(rules);
  const tester = new WestgardTester(rules, levels);
  return {
    clear() {
      for (let level = 0; level < levels; level++) tester.clear(level);
    },
    rejects(shift) {
      for (let level = 0; level < levels; level++) {
        for (let result = 0; result < size; result++) tester.add(shift + random.normal(), level);
      }
      return (tester.judge() & rejecting) !== 0;
    },
  };
}

/** Each level's mean is tested on its own. */
function underPointRules({ tests, levels, size }: RejectionQuestion, random: Random): Laboratory {
  const rules = pointRules(tests);
  const rejecting = rejectingBits(rules);
  const testers = Array.from({ length: levels }, () => new RunsTester(rules));
  return {
    clear() {
      for (const tester of testers) tester.reset();
    },
    rejects(shift) {
      let failed = 0;
      for (const tester of testers) failed |= tester.next(shift * Math.sqrt(size) + random.normal());
      return (failed & rejecting) !== 0;
    },
  };
}

function firstRunChance(laboratory: Laboratory, shift: number, trials: number): number {
  let rejected = 0;
  for (let trial = 0; trial < trials; trial++) {
    laboratory.clear();
    if (laboratory.rejects(shift)) rejected++;
  }
  return rejected / trials;
}

function lastingShare(laboratory: Laboratory, shift: number, trials: number): number {
  laboratory.clear();
  let rejected = 0;
  for (let trial = 0; trial < trials; trial++) if (laboratory.rejects(shift)) rejected++;
  return rejected / trials;
}

/** A rule set's power function, simulated on independent normal results with a known target and sigma. */
export function rejectionChances(question: RejectionQuestion, results = RESULTS): RejectionChances {
  const { tests, levels, size } = question;
  const isWestgard = tests.set === 'westgard';
  const laboratory = (isWestgard ? underWestgard : underPointRules)(question, new Random(SEED));
  const trials = Math.max(LEAST_TRIALS, Math.floor(results / levels / (isWestgard ? size : 1)));
  return {
    trials,
    rows: SHIFTS.map((shift) => ({
      shift,
      firstRun: firstRunChance(laboratory, shift, trials),
      lasting: lastingShare(laboratory, shift, trials),
    })),
  };
}

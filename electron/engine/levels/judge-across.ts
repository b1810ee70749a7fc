import type { Analysis, RunsResult, Stage } from '@shared/results/analysis';
import { RUN_VERDICTS, type RunMembers } from '@shared/results/level-runs';
import { rejectingBits, RUNS_RULES, westgardRules } from '@shared/results/runs-rules';
import type { ResultPattern, Rule } from '@shared/results/runs-rules';
import { bisector } from 'd3-array';
import { addResults, WestgardTester } from '../charts/westgard-tester';

const stageEnds = bisector((stage: Stage) => stage.end);
const WESTGARD_LABELS = new Set(RUNS_RULES.westgard.map(({ label }) => label));

/** A level that is under Westgard rules, as the tester goes through it. */
class JudgedLevel {
  readonly failed: Uint16Array;
  /** For each of its own rules, that rule's bit among those of all the levels. */
  private readonly sharedBits: number[];
  private lastIndex = -1;

  constructor(
    readonly analysis: Analysis,
    readonly runs: RunsResult,
    allRules: Rule[],
  ) {
    this.failed = new Uint16Array(analysis.points.count);
    this.sharedBits = runs.rules.map(({ label }) => 1 << allRules.findIndex((rule) => rule.label === label));
  }

  stageAt(index: number): Stage {
    const { stages } = this.analysis;
    return stages[stageEnds.right(stages, index)];
  }

  /** Moves on to a point, and says whether a new stage, or a restart after a point with no result, lies between. */
  breaksBefore(index: number): boolean {
    const last = this.lastIndex;
    this.lastIndex = index;
    if (last < 0) return false;
    if (this.stageAt(last) !== this.stageAt(index)) return true;
    return index > last + 1 && this.runs.restartAfter.subarray(last + 1, index).includes(1);
  }

  mark(index: number, shared: number): void {
    if (shared === 0) return;
    this.sharedBits.forEach((bit, rule) => {
      if (shared & bit) this.failed[index] |= 1 << rule;
    });
  }
}

const isUnderWestgard = (runs: RunsResult | null): runs is RunsResult =>
  runs !== null && runs.rules.every(({ label }) => WESTGARD_LABELS.has(label));

/** Every Westgard rule that some level has switched on. */
function rulesOfAny(analyses: Analysis[]): Rule<ResultPattern>[] {
  const labels = analyses.flatMap(({ runs }) =>
    isUnderWestgard(runs) ? runs.rules.map(({ label }) => label) : [],
  );
  const actions = Object.fromEntries(labels.map((label) => [label, 'reject' as const]));
  const off = [...WESTGARD_LABELS].filter((label) => !labels.includes(label));
  return westgardRules({ set: 'westgard', off, actions, counts: {} });
}

/**
 * The analyses again, with Westgard's rules applied within and across their levels. A failure marks the points that
 * are part of its pattern, on the levels that have the rule switched on. A level under other rules stays as it is.
 */
export function judgeAcross(analyses: Analysis[], members: RunMembers): Analysis[] {
  const rules = rulesOfAny(analyses);
  if (rules.length === 0) return analyses;
  const tester = new WestgardTester(rules, analyses.length);
  const levels = analyses.map((analysis) =>
    isUnderWestgard(analysis.runs) ? new JudgedLevel(analysis, analysis.runs, rules) : null,
  );
  function eachOfRun(run: number, visit: (level: JudgedLevel, index: number, number: number) => void): void {
    for (let member = members.start[run]; member < members.start[run + 1]; member++) {
      const level = levels[members.level[member]];
      if (level) visit(level, members.index[member], members.level[member]);
    }
  }
  for (let run = 0; run < members.count; run++) {
    eachOfRun(run, (level, index, number) => {
      if (level.breaksBefore(index)) tester.clear(number);
    });
    eachOfRun(run, (level, index, number) =>
      addResults(tester, level.analysis, level.stageAt(index), index, number),
    );
    tester.judge();
    let place = 0;
    eachOfRun(run, (level, index, number) => {
      const end = place + level.analysis.points.n[index];
      for (; place < end; place++) level.mark(index, tester.failedAt(place));
      if (level.runs.restartAfter[index]) tester.clear(number);
    });
  }
  return analyses.map((analysis, number) => {
    const level = levels[number];
    return level ? { ...analysis, runs: { ...level.runs, failed: level.failed } } : analysis;
  });
}

/** For each run, the worst that the rules say of any of its points, as a place in `RUN_VERDICTS`. */
export function runVerdicts(analyses: Analysis[], { count, start, level, index }: RunMembers): Uint8Array {
  const rejecting = analyses.map(({ runs }) => rejectingBits(runs?.rules ?? []));
  const verdicts = new Uint8Array(count);
  for (let run = 0; run < count; run++) {
    for (let member = start[run]; member < start[run + 1]; member++) {
      const failed = analyses[level[member]].runs?.failed[index[member]] ?? 0;
      if (failed === 0) continue;
      const verdict = failed & rejecting[level[member]] ? 'reject' : 'warn';
      verdicts[run] = Math.max(verdicts[run], RUN_VERDICTS.indexOf(verdict));
    }
  }
  return verdicts;
}

import type { RunsRule } from './analysis';
import type { RuleAction, RunsTests } from '../schema/scheme';

/** `count` of the last `among` lie beyond `zone` on one side. */
export interface OneSide {
  shape: 'one-side';
  count: number;
  among: number;
  zone: number;
}

/** Of a chart's points: Nelson's and Western Electric's rules. */
export type PointPattern =
  OneSide | { shape: 'trend' | 'alternating' | 'hugging' | 'mixture'; count: number };

/** Of single control results: Westgard's rules. */
export type ResultPattern =
  | OneSide
  | { shape: 'trend'; count: number }
  | { shape: 'any-beyond'; zone: number }
  | { shape: 'pair-beyond-2' }
  | { shape: 'straddle' };

export interface Rule<Pattern = PointPattern | ResultPattern> extends RunsRule {
  pattern: Pattern;
}

/** A rule as its set offers it. */
export interface OfferedRule<Pattern = PointPattern | ResultPattern> {
  label: string;
  usualAction: RuleAction;
  /** Null where the number of points cannot be set. */
  points: { usual: number; least: number } | null;
  define(count: number): { description: string; pattern: Pattern };
}

type Unlabelled = Pick<OfferedRule<PointPattern>, 'points' | 'define'>;

const oneSide = (zone: number, count: number, among = count): OneSide => ({
  shape: 'one-side',
  count,
  among,
  zone,
});

const ONE_BEYOND_3: Unlabelled = {
  points: null,
  define: () => ({ description: 'One point beyond 3 σ', pattern: oneSide(3, 1) }),
};

const allButOneBeyond = (zone: number, usual: number): Unlabelled => ({
  points: { usual, least: 2 },
  define: (count) => ({
    description: `${count} of ${count + 1} beyond ${zone} σ on one side`,
    pattern: oneSide(zone, count, count + 1),
  }),
});

const onOneSide = (usual: number): Unlabelled => ({
  points: { usual, least: 2 },
  define: (count) => ({
    description: `${count} in a row on one side of the target`,
    pattern: oneSide(0, count),
  }),
});

const inARow = (shape: Exclude<PointPattern, OneSide>['shape'], usual: number, what: string): Unlabelled => ({
  points: { usual, least: 3 },
  define: (count) => ({ description: `${count} in a row ${what}`, pattern: { shape, count } }),
});

const numbered = (rules: Unlabelled[]): OfferedRule<PointPattern>[] =>
  rules.map((rule, place) => ({ label: String(place + 1), usualAction: 'reject', ...rule }));

function westgard(
  label: string,
  usualAction: RuleAction,
  description: string,
  pattern: ResultPattern,
): OfferedRule<ResultPattern> {
  return { label, usualAction, points: null, define: () => ({ description, pattern }) };
}

const sameSide = (count: number, usualAction: RuleAction): OfferedRule<ResultPattern> =>
  westgard(
    `${count}x`,
    usualAction,
    `${count} results in a row on one side of the target`,
    oneSide(0, count),
  );

export const RUNS_SET_NAMES: Record<RunsTests['set'], string> = {
  none: 'None',
  nelson: 'Nelson',
  'western-electric': 'Western Electric',
  westgard: 'Westgard',
};

/** A point is labelled with the first rule that it fails, so Westgard's warning comes last. */
export const RUNS_RULES = {
  none: [],
  nelson: numbered([
    ONE_BEYOND_3,
    onOneSide(9),
    inARow('trend', 6, 'rising, or falling'),
    inARow('alternating', 14, 'alternating up and down'),
    allButOneBeyond(2, 2),
    allButOneBeyond(1, 4),
    inARow('hugging', 15, 'within 1 σ'),
    inARow('mixture', 8, 'beyond 1 σ, on both sides'),
  ]),
  'western-electric': numbered([ONE_BEYOND_3, allButOneBeyond(2, 2), allButOneBeyond(1, 4), onOneSide(8)]),
  westgard: [
    westgard('1-3s', 'reject', 'One result beyond 3 σ', { shape: 'any-beyond', zone: 3 }),
    westgard('2-2s', 'reject', 'Two results beyond 2 σ on one side', { shape: 'pair-beyond-2' }),
    westgard('2of3-2s', 'off', '2 of 3 results beyond 2 σ on one side', oneSide(2, 2, 3)),
    westgard('R-4s', 'reject', 'One result above +2 σ and one below −2 σ', { shape: 'straddle' }),
    westgard('3-1s', 'off', '3 results in a row beyond 1 σ on one side', oneSide(1, 3)),
    westgard('4-1s', 'reject', '4 results in a row beyond 1 σ on one side', oneSide(1, 4)),
    sameSide(6, 'off'),
    sameSide(8, 'off'),
    sameSide(9, 'off'),
    sameSide(10, 'reject'),
    sameSide(12, 'off'),
    westgard('7T', 'off', '7 results of one level rising, or falling', { shape: 'trend', count: 7 }),
    westgard('1-2s', 'warn', 'One result beyond 2 σ', { shape: 'any-beyond', zone: 2 }),
  ],
} satisfies Record<RunsTests['set'], OfferedRule[]>;

export function actionOf({ off, actions }: RunsTests, { label, usualAction }: OfferedRule): RuleAction {
  return off.includes(label) ? 'off' : (actions[label] ?? usualAction);
}

export function pointsOf({ counts }: RunsTests, { label, points }: OfferedRule): number {
  return points ? Math.max(points.least, counts[label] ?? points.usual) : 1;
}

/** Only what departs from the set is stored. */
export function withAction(tests: RunsTests, rule: OfferedRule, action: RuleAction): RunsTests {
  const off = tests.off.filter((label) => label !== rule.label);
  const actions = Object.fromEntries(Object.entries(tests.actions).filter(([label]) => label !== rule.label));
  if (action === rule.usualAction) return { ...tests, off, actions };
  if (action === 'off') return { ...tests, off: [...off, rule.label], actions };
  return { ...tests, off, actions: { ...actions, [rule.label]: action } };
}

function switchedOn<Pattern extends Rule['pattern']>(
  offered: OfferedRule<Pattern>[],
  tests: RunsTests,
): Rule<Pattern>[] {
  return offered
    .filter((rule) => actionOf(tests, rule) !== 'off')
    .map((rule) => ({
      label: rule.label,
      warningOnly: actionOf(tests, rule) === 'warn',
      ...rule.define(pointsOf(tests, rule)),
    }));
}

export function activeRules(tests: RunsTests): Rule[] {
  return switchedOn<Rule['pattern']>(RUNS_RULES[tests.set], tests);
}

export function pointRules(tests: RunsTests): Rule<PointPattern>[] {
  return tests.set === 'westgard' ? [] : switchedOn(RUNS_RULES[tests.set], tests);
}

export function westgardRules(tests: RunsTests): Rule<ResultPattern>[] {
  return tests.set === 'westgard' ? switchedOn(RUNS_RULES.westgard, tests) : [];
}

/** The bits of the rules that reject, as against those that only warn. */
export function rejectingBits(rules: RunsRule[]): number {
  return rules.reduce((bits, rule, place) => (rule.warningOnly ? bits : bits | (1 << place)), 0);
}

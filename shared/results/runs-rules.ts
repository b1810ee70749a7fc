import type { RunsRule } from './analysis';
import type { RunsTests } from '../schema/scheme';

export type RunsPattern =
  /** `count` of the last `among` points, the latest included, lie beyond `zone` on one side. */
  | { shape: 'one-side'; count: number; among: number; zone: number }
  | { shape: 'trend' | 'alternating' | 'hugging' | 'mixture'; count: number }
  | { shape: 'within-subgroup' };

export interface RunsRuleDefinition extends RunsRule {
  pattern: RunsPattern;
}

type Unlabelled = Omit<RunsRuleDefinition, 'label'>;

const rule = (description: string, pattern: RunsPattern): Unlabelled => ({
  description,
  pattern,
  warningOnly: false,
});
const oneSide = (description: string, zone: number, count: number, among = count): Unlabelled =>
  rule(description, { shape: 'one-side', count, among, zone });

const ONE_BEYOND_3 = oneSide('One point beyond 3 σ', 3, 1);
const TWO_OF_THREE = oneSide('Two of three beyond 2 σ on one side', 2, 2, 3);
const FOUR_OF_FIVE = oneSide('Four of five beyond 1 σ on one side', 1, 4, 5);

const numbered = (rules: Unlabelled[]): RunsRuleDefinition[] =>
  rules.map((unlabelled, place) => ({ label: String(place + 1), ...unlabelled }));

export const RUNS_SET_NAMES: Record<RunsTests['set'], string> = {
  none: 'None',
  nelson: 'Nelson',
  'western-electric': 'Western Electric',
  westgard: 'Westgard',
};

/** A point is labelled with the first rule that it fails, so Westgard's warning comes last. */
export const RUNS_RULES: Record<RunsTests['set'], RunsRuleDefinition[]> = {
  none: [],
  nelson: numbered([
    ONE_BEYOND_3,
    oneSide('Nine in a row on one side of the target', 0, 9),
    rule('Six in a row rising, or falling', { shape: 'trend', count: 6 }),
    rule('Fourteen in a row alternating up and down', { shape: 'alternating', count: 14 }),
    TWO_OF_THREE,
    FOUR_OF_FIVE,
    rule('Fifteen in a row within 1 σ', { shape: 'hugging', count: 15 }),
    rule('Eight in a row beyond 1 σ, on both sides', { shape: 'mixture', count: 8 }),
  ]),
  'western-electric': numbered([
    ONE_BEYOND_3,
    TWO_OF_THREE,
    FOUR_OF_FIVE,
    oneSide('Eight in a row on one side of the target', 0, 8),
  ]),
  westgard: [
    { label: '1-3s', ...ONE_BEYOND_3 },
    { label: '2-2s', ...oneSide('Two in a row beyond 2 σ on one side', 2, 2) },
    { label: 'R-4s', ...rule('One result above +2 σ and one below −2 σ', { shape: 'within-subgroup' }) },
    { label: '4-1s', ...oneSide('Four in a row beyond 1 σ on one side', 1, 4) },
    { label: '10x', ...oneSide('Ten in a row on one side of the target', 0, 10) },
    { label: '1-2s', ...oneSide('One point beyond 2 σ (a warning)', 2, 1), warningOnly: true },
  ],
};

export function activeRules({ set, off }: RunsTests): RunsRuleDefinition[] {
  return RUNS_RULES[set].filter(({ label }) => !off.includes(label));
}

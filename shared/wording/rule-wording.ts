import { actionOf, pointsOf, RUNS_RULES, RUNS_SET_NAMES, type OfferedRule } from '../results/runs-rules';
import type { RunsTests } from '../schema/scheme';

function ruleText(tests: RunsTests, rule: OfferedRule): string {
  const count = pointsOf(tests, rule);
  const remarks = [
    rule.points !== null && count !== rule.points.usual && `${count} points`,
    actionOf(tests, rule) === 'warn' && 'warning',
  ].filter((remark) => remark !== false);
  return remarks.length > 0 ? `${rule.label} (${remarks.join(', ')})` : rule.label;
}

/** "Westgard rules 1-3s, 2-2s, 1-2s (warning)": enough to apply them again. Empty if none is on. */
export function rulesText(tests: RunsTests): string {
  const offered: OfferedRule[] = RUNS_RULES[tests.set];
  const texts = offered
    .filter((rule) => actionOf(tests, rule) !== 'off')
    .map((rule) => ruleText(tests, rule));
  return texts.length > 0 ? `${RUNS_SET_NAMES[tests.set]} rules ${texts.join(', ')}` : '';
}

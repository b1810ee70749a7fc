import { parseOrRefuse, Refusal } from '@shared/refusal';
import { RUNS_RULES, withAction, type OfferedRule } from '@shared/results/runs-rules';
import { runsTestsSchema, type RuleAction, type RunsTests } from '@shared/schema/scheme';
import type { Command } from 'commander';
import { parseNumber, refuseGiven } from './option-values';

export interface RuleOptions {
  runs?: string;
  rules?: string[];
  runsOff?: string[];
  runsWarn?: string[];
  runsPoints?: string[];
}

export const RULE_OPTIONS: (keyof RuleOptions)[] = ['runs', 'rules', 'runsOff', 'runsWarn', 'runsPoints'];

const words = (typed: string): string[] => typed.split(',').map((word) => word.trim());

export function addRuleOptions(command: Command): Command {
  return command
    .option('--runs <set>', 'runs tests: nelson, western-electric, westgard or none')
    .option('--runs-off <rules>', 'rules of the set to switch off, such as 7,8 or 1-2s', words)
    .option('--runs-warn <rules>', 'rules of the set that only warn', words)
    .option('--runs-points <rule=points>', 'the points that a rule counts, such as 2=7,3=7', words)
    .option('--rules <rules>', 'your own Westgard rules, such as 1-3s,2-2s,8x,1-2s:warn', words);
}

function ruleNamed({ set }: RunsTests, label: string, flag: string): OfferedRule {
  const offered: OfferedRule[] = RUNS_RULES[set];
  if (offered.length === 0) throw new Refusal(`${flag} needs a set of runs tests, chosen with --runs.`);
  const rule = offered.find((each) => each.label.toLowerCase() === label.toLowerCase());
  if (rule) return rule;
  const labels = offered.map((each) => each.label).join(', ');
  throw new Refusal(`The ${set} set has no rule "${label}". Its rules are: ${labels}.`);
}

function ownRules(typed: string[]): RunsTests {
  const usual = runsTestsSchema.parse({ set: 'westgard' });
  const wanted = new Map<OfferedRule, RuleAction>();
  for (const word of typed) {
    const [, label, action = 'reject'] = /^(.*?)(?::(warn|reject))?$/s.exec(word) ?? [];
    if (label.includes(':'))
      throw new Refusal(`--rules: a rule may end in :warn or :reject, unlike "${word}".`);
    const rule = ruleNamed(usual, label, '--rules');
    if (wanted.has(rule)) throw new Refusal(`--rules names ${rule.label} twice.`);
    wanted.set(rule, action === 'warn' ? 'warn' : 'reject');
  }
  return RUNS_RULES.westgard.reduce(
    (tests, rule) => withAction(tests, rule, wanted.get(rule) ?? 'off'),
    usual,
  );
}

function withPoints(tests: RunsTests, typed: string): RunsTests {
  const [, label, count] = /^(.+)=(.+)$/s.exec(typed) ?? [];
  if (label === undefined)
    throw new Refusal(`--runs-points needs a rule and a number, as in 2=7, not "${typed}".`);
  const rule = ruleNamed(tests, label.trim(), '--runs-points');
  if (!rule.points) throw new Refusal(`The number of points of rule ${rule.label} cannot be set.`);
  const points = parseNumber('--runs-points', count);
  if (points < rule.points.least)
    throw new Refusal(`Rule ${rule.label} needs at least ${rule.points.least} points.`);
  return parseOrRefuse(runsTestsSchema, { ...tests, counts: { ...tests.counts, [rule.label]: points } });
}

/** `base` with the options laid over it. */
export function runsTestsFrom(options: RuleOptions, base: Partial<RunsTests> = {}): RunsTests {
  const { runs, rules, runsOff, runsWarn = [], runsPoints = [] } = options;
  if (rules) {
    refuseGiven(options, ['runs', 'runsOff', 'runsWarn', 'runsPoints'], 'cannot go with --rules');
    return ownRules(rules);
  }
  let tests = parseOrRefuse(runsTestsSchema, runs === undefined ? base : { set: runs });
  if (runsOff) tests = { ...tests, off: [] };
  for (const label of runsWarn) tests = withAction(tests, ruleNamed(tests, label, '--runs-warn'), 'warn');
  for (const label of runsOff ?? []) tests = withAction(tests, ruleNamed(tests, label, '--runs-off'), 'off');
  return runsPoints.reduce(withPoints, tests);
}

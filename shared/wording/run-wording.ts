import { group } from 'd3-array';
import type { RunResult, RunView } from '../results/run-views';
import type { RunVerdict } from '../results/level-runs';

export const RUN_VERDICT_NAMES: Record<RunVerdict, string> = {
  accept: 'Accepted',
  warn: 'Warning',
  reject: 'Rejected',
};

const OUTCOMES: Record<RunVerdict, string> = {
  accept: 'accepted',
  warn: 'accepted with a warning',
  reject: 'rejected',
};

export function runHeadline({ when, verdict, rules, results }: RunView, hasRules: boolean): string {
  if (!hasRules) return `Run of ${when} not judged: no rule is switched on.`;
  const isProvisional = verdict !== 'reject' && results.some(({ provisional }) => provisional);
  const because = rules.length > 0 ? `: ${rules.map(({ label }) => label).join(', ')}` : '';
  return `Run of ${when} ${isProvisional ? 'provisionally ' : ''}${OUTCOMES[verdict]}${because}.`;
}

/** "+2.3 σ". */
export function deviationText({ z }: RunResult): string {
  return `${z.map((each) => `${each < 0 ? '−' : '+'}${Math.abs(each).toFixed(2)}`).join(', ')} σ`;
}

/** The charts' signals stand beside the rules' verdict, and are no part of it. */
export function chartSignalsText({ results }: RunView): string {
  const signals = results.flatMap(({ levelName, signalling }) =>
    signalling.map((chart) => ({ chart, levelName })),
  );
  return [...group(signals, ({ chart }) => chart)]
    .map(([chart, levels]) => `${chart} (${levels.map(({ levelName }) => levelName).join(', ')})`)
    .join(', ');
}

export function runDetails(run: RunView): string[] {
  const signals = chartSignalsText(run);
  return [
    ...run.results.map((result) => `${result.levelName}: ${result.text} (${deviationText(result)}).`),
    ...run.absent.map((levelName) => `${levelName}: no result.`),
    ...run.results
      .filter(({ provisional }) => provisional)
      .map(({ levelName, stage }) => `${levelName} has no target for ${stage}, so its own results stand in.`),
    signals ? `Charts that signal: ${signals}.` : 'No chart is beyond its limits.',
  ];
}

/** Two significant figures, and never a certainty that a simulation cannot show. */
export function chanceText(chance: number): string {
  if (chance < 0.0001) return '<0.01%';
  if (chance >= 0.995) return '>99%';
  return `${(100 * chance).toPrecision(2)}%`;
}

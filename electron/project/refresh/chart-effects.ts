import type { ChartEffect } from '@shared/ipc/refresh-channels';
import { counted, figure, measured } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { Analysis, Stage } from '@shared/results/analysis';
import { rowIdOf } from '@shared/results/points';
import { signalsOf } from '@shared/results/signals';
import { statusOf } from '@shared/results/status';
import { keyText } from '@shared/schema/standards';
import { headlineOf } from '@shared/wording/verdict';

const MOST_STAGES_TOLD = 5;

const valuesText = ({ target, sigma }: Stage): string => `${measured(target, sigma)} and ${figure(sigma, 4)}`;

function standardSentences(before: Analysis, after: Analysis): string[] {
  const byStart = new Map(before.stages.map((stage) => [stage.startRow, stage]));
  const byKey = new Map(before.stages.map((stage) => [keyText(stage.key), stage]));
  const sentences = after.stages.flatMap((stage) => {
    const was = byStart.get(stage.startRow) ?? byKey.get(keyText(stage.key));
    const where = after.stages.length > 1 ? ` of "${stage.name}"` : '';
    if (!was && stage.provisional)
      return `"${stage.name}" is new and has no target yet: it is charted provisionally.`;
    if (!was) return `"${stage.name}" is new, with target and sigma ${valuesText(stage)}.`;
    // What a table of targets changed is told value by value.
    const isListed = stage.targetOrigin.from === 'table' && stage.sigmaOrigin.from === 'table';
    if (isListed && keyText(was.key) === keyText(stage.key)) return [];
    if (valuesText(was) === valuesText(stage)) return [];
    return `Target and sigma${where} go from ${valuesText(was)} to ${valuesText(stage)}.`;
  });
  return sentences.slice(-MOST_STAGES_TOLD);
}

function signalSentences(before: Analysis, after: Analysis): string[] {
  const rowsOf = (analysis: Analysis): Set<number> =>
    new Set(
      signalsOf(analysis)
        .filter(({ warningOnly }) => !warningOnly)
        .map(({ index }) => rowIdOf(analysis.points, index)),
    );
  const [was, now] = [rowsOf(before), rowsOf(after)];
  const added = [...now].filter((row) => !was.has(row)).length;
  const lost = [...was].filter((row) => !now.has(row)).length;
  return [
    ...(added > 0 ? [`${counted(added, 'new signal')}.`] : []),
    ...(lost > 0 ? [`${counted(lost, 'earlier signal moves or goes', 'earlier signals move or go')}.`] : []),
  ];
}

/** Null if neither the verdict nor a standard changes. */
export function chartEffect(
  name: string,
  before: Analysis | Refusal,
  after: Analysis | Refusal,
): ChartEffect | null {
  if (after instanceof Refusal) return null;
  const { state, side } = statusOf(after);
  const was = before instanceof Refusal ? null : statusOf(before);
  const isNewVerdict = state !== was?.state || side !== was.side;
  const rest =
    before instanceof Refusal ? [] : [...signalSentences(before, after), ...standardSentences(before, after)];
  if (!isNewVerdict && rest.length === 0) return null;
  const needsTarget = after.stages.at(-1)?.provisional;
  const tone = state === 'signalling' ? 'signal' : needsTarget || state === 'warning' ? 'caution' : 'none';
  // Its own sentence says that a new lot is provisional.
  const tellsVerdict = tone === 'signal' || (isNewVerdict && !needsTarget);
  return {
    name,
    tone,
    sentences: [...(tellsVerdict ? [headlineOf(after)] : []), ...rest],
  };
}

import { listed } from '@shared/phrases';
import type { Analysis, Stage } from '@shared/results/analysis';
import { rangesText } from '@shared/schema/subgroup-ranges';
import { hasPoints, type Subgroups } from './subgroups';

const quoted = (stages: { name: string }[]): string =>
  listed([...new Set(stages.map(({ name }) => `"${name}"`))]);

function beyondData(total: number, { estimateFrom, exclude }: Analysis['numbered']): string[] {
  const lists = { 'to estimate from': estimateFrom, 'to exclude': exclude };
  return Object.entries(lists).flatMap(([purpose, ranges]) => {
    const past = ranges.filter(([, last]) => last > total).map((range) => rangesText([range]));
    if (past.length === 0) return [];
    return `The subgroups ${purpose} (${listed(past)}) go beyond the data, which ends at subgroup ${total}.`;
  });
}

function provisionalWarning({ name, targetOrigin, sigmaOrigin }: Stage): string {
  const sources: Record<string, string> = {
    estimated: 'estimated from its own results',
    'previous-stage': 'that of the stage before',
    'later-stage': 'that of a later stage',
  };
  const [target, sigma] = [sources[targetOrigin.from], sources[sigmaOrigin.from]];
  const missing = [target && 'target', sigma && 'sigma'].filter(Boolean).join(' or ');
  const meanwhile = [target && `the target is ${target}`, sigma && `sigma is ${sigma}`].filter(Boolean);
  return `"${name}" has no ${missing} yet, so its chart is provisional: ${meanwhile.join(', and ')}.`;
}

/** A lot that returns is named once. The newest comes first, as it is the one to act on. */
function provisionalWarnings(stages: Stage[]): string[] {
  const newestFirst = stages.filter((stage) => stage.provisional).reverse();
  const [newest, ...earlier] = newestFirst;
  const others = earlier.filter(({ name }) => name !== newest.name);
  if (!newest) return [];
  const rest = others.length > 0 ? [`Also charted provisionally, with no standard: ${quoted(others)}.`] : [];
  return [provisionalWarning(newest), ...rest];
}

function borrowingWarnings({ points }: Subgroups, stages: Stage[], chosen: Uint8Array): string[] {
  const hasChosen = ({ start, end }: Stage): boolean =>
    chosen.subarray(start, end).some((isChosen, offset) => isChosen && points.n[start + offset] > 0);
  const isBorrowed = ({ from }: Stage['sigmaOrigin']): boolean =>
    from === 'previous-stage' || from === 'later-stage';
  const borrowing = stages.filter(
    (stage) => !stage.provisional && (isBorrowed(stage.targetOrigin) || isBorrowed(stage.sigmaOrigin)),
  );
  const [tooShort, unchosen] = [borrowing.filter(hasChosen), borrowing.filter((stage) => !hasChosen(stage))];
  return [
    unchosen.length > 0 &&
      `No subgroup is chosen for estimation in stage ${quoted(unchosen)}, ` +
        'so the estimates of the previous stage are used there.',
    tooShort.length > 0 &&
      `The results of stage ${quoted(tooShort)} are too few or too alike to give sigma, ` +
        'so that of the stage beside it is used for now.',
  ].filter((warning) => warning !== false);
}

export function stageWarnings(
  data: Subgroups,
  stages: Stage[],
  numbered: Analysis['numbered'],
  chosen: Uint8Array,
): string[] {
  const empty = data.spans.filter((span) => !hasPoints(span));
  return [
    ...provisionalWarnings(stages),
    ...beyondData(data.grouping.firstRow.length, numbered),
    ...(empty.length > 0 ? [`No subgroup has the nominal size in stage ${quoted(empty)}.`] : []),
    ...borrowingWarnings(data, stages, chosen),
  ];
}

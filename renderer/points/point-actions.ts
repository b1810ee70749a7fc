import type { Analysis } from '@shared/results/analysis';
import type { Chart } from '@shared/schema/project';
import { inRanges, tidyRanges, withoutSubgroup } from '@shared/schema/subgroup-ranges';

export interface SubgroupSpan {
  first: number;
  last: number;
}

export interface PointAction {
  label: string;
  disabledBecause?: string;
  change: (chart: Chart) => unknown;
}

const ENTERED = 'target and sigma are entered';

function estimatesNothing({ stages }: Analysis): boolean {
  return stages.every(
    (stage) => stage.targetOrigin.from === 'entered' && stage.sigmaOrigin.from === 'entered',
  );
}

function exclusion(analysis: Analysis, chart: Chart, index: number): PointAction {
  const subgroup = analysis.points.subgroup[index];
  if (inRanges(chart.settings.estimation.exclude, subgroup)) {
    return {
      label: 'Include in estimation',
      change: ({ settings: { estimation } }) =>
        (estimation.exclude = withoutSubgroup(estimation.exclude, subgroup)),
    };
  }
  return {
    label: 'Exclude from estimation',
    disabledBecause: estimatesNothing(analysis) ? ENTERED : undefined,
    change: ({ settings: { estimation } }) =>
      (estimation.exclude = tidyRanges([...estimation.exclude, [subgroup, subgroup]])),
  };
}

/** Keeps lists of a target and sigma for each stage in step as a stage is split or joined to the one before. */
function respliceLists(
  { settings: { estimation } }: Chart,
  change: (list: (number | null)[]) => unknown,
): void {
  for (const list of [estimation.target, estimation.sigma]) if (list.length > 1) change(list);
}

function stageStart({ points, stages }: Analysis, chart: Chart, index: number): PointAction {
  const stage = stages.findIndex(({ end }) => index < end);
  const row = points.firstRow[index];
  const startsHere = (start: { row: number }): boolean =>
    start.row <= row && start.row > points.lastRow[index - 1];
  if (chart.settings.data.stageStarts.some(startsHere)) {
    return {
      label: 'Remove this stage start',
      change: (edited) => {
        edited.settings.data.stageStarts = edited.settings.data.stageStarts.filter(
          (start) => !startsHere(start),
        );
        respliceLists(edited, (list) => list.splice(stage, 1));
      },
    };
  }
  return {
    label: 'Start a stage here',
    disabledBecause: stages[stage].start === index ? 'one starts here already' : undefined,
    change: (edited) => {
      const { stageStarts } = edited.settings.data;
      stageStarts.push({ row, name: `From subgroup ${points.subgroup[index]}` });
      stageStarts.sort((a, b) => a.row - b.row);
      respliceLists(edited, (list) => list.splice(stage, 0, list[stage]));
    },
  };
}

export function pointActions(analysis: Analysis, chart: Chart, index: number): PointAction[] {
  return [exclusion(analysis, chart, index), stageStart(analysis, chart, index)];
}

/** The stages that the span touches are estimated from it, even where they had entered values; others keep theirs. */
export function estimateFrom({ points, stages }: Analysis, span: SubgroupSpan | null): PointAction {
  if (!span) {
    const disabledBecause = 'hold Shift and drag to select';
    return { label: 'Estimate from the selection', disabledBecause, change: () => undefined };
  }
  const spans = stages.map(({ start, end }) => ({
    first: points.subgroup[start],
    last: points.subgroup[end - 1],
  }));
  const touched = spans.map(({ first, last }) => first <= span.last && span.first <= last);
  const cleared = (list: (number | null)[]): (number | null)[] => {
    const each = touched.map((isTouched, stage) =>
      isTouched ? null : (list[list.length > 1 ? stage : 0] ?? null),
    );
    return each.every((value) => value === null) ? [] : each;
  };
  return {
    label: `Estimate from subgroups ${span.first}–${span.last}`,
    change: ({ settings: { estimation } }) => {
      const chosen = estimation.estimateFrom.length > 0 ? estimation.estimateFrom : [[1, Infinity]];
      const kept = spans
        .filter((_, stage) => !touched[stage])
        .flatMap(({ first, last }) =>
          chosen.map(([from, to]): [number, number] => [Math.max(from, first), Math.min(to, last)]),
        )
        .filter(([first, last]) => first <= last);
      estimation.estimateFrom = tidyRanges([...kept, [span.first, span.last]]);
      estimation.target = cleared(estimation.target);
      estimation.sigma = cleared(estimation.sigma);
    },
  };
}

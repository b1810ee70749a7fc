import type { Analysis } from '@shared/results/analysis';
import { indexOfRowId, rowIdOf, stageOf } from '@shared/results/points';
import type { Chart } from '@shared/schema/project';
import { inRanges, tidyRanges, withoutRanges, type Ranges } from '@shared/schema/subgroup-ranges';
import { editData, editTyped } from '../scheme/edit';
import { call, outcomeOf } from '../state/bridge';

export interface SubgroupSpan {
  first: number;
  last: number;
}

export interface PointAction {
  label: string;
  disabledBecause?: string;
  /** Answers with why not, if it is refused. */
  run: () => Promise<string | undefined>;
}

function estimatesNothing({ stages }: Analysis): boolean {
  return stages.every((stage) => ![stage.targetOrigin.from, stage.sigmaOrigin.from].includes('estimated'));
}

function exclusion(analysis: Analysis, index: number): PointAction {
  const subgroup = analysis.points.subgroup[index];
  const { exclude } = analysis.numbered;
  const point: Ranges = [[subgroup, subgroup]];
  if (inRanges(exclude, subgroup)) {
    const label = 'Include in estimation';
    return {
      label,
      run: () => editTyped(`${label} (${subgroup})`, { exclude: withoutRanges(exclude, point) }),
    };
  }
  const label = 'Exclude from estimation';
  return {
    label,
    disabledBecause: estimatesNothing(analysis) ? 'target and sigma are entered' : undefined,
    run: () => editTyped(`${label} (${subgroup})`, { exclude: tidyRanges([...exclude, ...point]) }),
  };
}

/** Starts a stage at a point of the chart in view. It keeps the standard of the stage that it is cut from. */
export function startStageAt(analysis: Analysis, chart: Chart, index: number): Promise<string | undefined> {
  const { points } = analysis;
  const added = { row: rowIdOf(points, index), name: null };
  const stageStarts = [...chart.settings.data.stageStarts, added].sort(
    (a, b) => indexOfRowId(points, a.row) - indexOfRowId(points, b.row),
  );
  return editData(`Start a stage at ${points.subgroup[index]}`, { stageStarts });
}

function stageStart(analysis: Analysis, chart: Chart, index: number): PointAction {
  const { start, byHand, startRow } = stageOf(analysis, index);
  if (start === index && byHand) {
    const stageStarts = chart.settings.data.stageStarts.filter(({ row }) => row !== startRow);
    return { label: 'Remove this stage start', run: () => editData('Remove a stage start', { stageStarts }) };
  }
  return {
    label: 'Start a stage here',
    disabledBecause: start === index ? 'one starts here already' : undefined,
    run: () => startStageAt(analysis, chart, index),
  };
}

export function pointActions(analysis: Analysis, chart: Chart, index: number): PointAction[] {
  return [exclusion(analysis, index), stageStart(analysis, chart, index)];
}

export function estimateFrom(chart: Chart, span: SubgroupSpan | null): PointAction {
  if (!span) {
    const disabledBecause = 'hold Shift and drag to select';
    return { label: 'Estimate from the selection', disabledBecause, run: async () => undefined };
  }
  return {
    label: `Estimate from subgroups ${span.first}–${span.last}`,
    run: () => outcomeOf(call('chart:estimate-from', { chartId: chart.id, ...span })),
  };
}

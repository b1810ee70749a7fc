import { dateParts, readableDate } from '@shared/dates';
import { ownValueText } from '@shared/results/own-units';
import type { RunResult, RunsPage, RunView } from '@shared/results/run-views';
import type { Analysis } from '@shared/results/analysis';
import { RUN_VERDICTS, runAt, type AnalyteRuns, type RunPoint } from '@shared/results/level-runs';
import { stageOf } from '@shared/results/points';
import { panelName } from '@shared/results/signals';
import { range, sum } from 'd3-array';

const REJECT = RUN_VERDICTS.indexOf('reject');

/** Summarised data has only the mean. */
function resultsAt({ points, observations }: Analysis, index: number): number[] {
  const { start } = observations;
  if (start[index + 1] - start[index] < 2) return [points.mean[index]];
  return [...observations.values.subarray(start[index], start[index + 1])];
}

function runResult({ levels }: AnalyteRuns, { chartId, level, index, failed }: RunPoint): RunResult {
  const { name, analysis } = levels[level];
  const { points, panels, runs, stages, unit } = analysis;
  const stage = stageOf(analysis, index);
  const results = resultsAt(analysis, index);
  const isFirstResult = points.n.subarray(stage.start, index).every((n) => n === 0);
  return {
    chartId,
    level,
    levelName: name,
    index,
    z: results.map((result) => (result - stage.target) / stage.sigma),
    text:
      results.map((result) => ownValueText(analysis, stage, result)).join(', ') + (unit ? ` ${unit}` : ''),
    stage: stages.length > 1 ? stage.name : '',
    startsStage: stage.start > 0 && isFirstResult,
    provisional: stage.provisional,
    verdict: failed ? 'reject' : runs?.failed[index] ? 'warn' : 'accept',
    signalling: panels.filter(({ signal }) => signal[index]).map(({ kind }) => panelName(analysis, kind)),
  };
}

export function runView(analyte: AnalyteRuns, run: number): RunView {
  const { label, time, verdict, rules, points } = runAt(analyte, run);
  const known = analyte.levels.flatMap(({ analysis }) => analysis.runs?.rules ?? []);
  const isDated = !Number.isNaN(time);
  return {
    run,
    when: isDated ? readableDate(time) : label,
    tick: isDated ? dateParts(time).dayMonth : label,
    verdict,
    rules: rules.map((name) => ({
      label: name,
      description: known.find((rule) => rule.label === name)?.description ?? '',
    })),
    results: points.map((point) => runResult(analyte, point)),
    absent: analyte.levels
      .filter((_, level) => !points.some((point) => point.level === level))
      .map(({ name }) => name),
  };
}

export function runsPage(analyte: AnalyteRuns, wantedEnd: number | null, count: number): RunsPage {
  const { name, levels, missingLevels, hasRules, verdicts } = analyte;
  const end = Math.min(analyte.count, Math.max(count, wantedEnd ?? Infinity));
  const start = Math.max(0, end - count);
  const rejectedBefore = verdicts.subarray(0, start).lastIndexOf(REJECT);
  return {
    name,
    levels: levels.map((level) => level.name),
    missingLevels,
    hasRules,
    total: analyte.count,
    rejected: sum(verdicts, (verdict) => Number(verdict === REJECT)),
    runs: range(start, end).map((run) => runView(analyte, run)),
    latest: runView(analyte, analyte.count - 1),
    rejectedBefore: rejectedBefore < 0 ? null : rejectedBefore,
  };
}

/** The runs that hold a table row from `firstRow` on. */
export function runsFromRow(analyte: AnalyteRuns, firstRow: number): RunView[] {
  const holdsNewRow = (run: number): boolean =>
    range(analyte.start[run], analyte.start[run + 1]).some((member) => {
      const { points } = analyte.levels[analyte.level[member]].analysis;
      return points.lastRow[analyte.index[member]] >= firstRow;
    });
  return range(analyte.count)
    .filter(holdsNewRow)
    .map((run) => runView(analyte, run));
}

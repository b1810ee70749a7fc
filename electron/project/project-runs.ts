import { isJudgedAcross, levelGroups, levelName, loneGroup, type LevelGroup } from '@shared/schema/levels';
import { unlessRefused } from '@shared/refusal';
import type { Analysis } from '@shared/results/analysis';
import type { AnalyteRuns } from '@shared/results/level-runs';
import type { Chart, Project } from '@shared/schema/project';
import { findColumn, type Column, type NumericColumn, type Table } from '@shared/table';
import { analyse } from '../engine/charts/analyse';
import { formRuns, type TimedPoints } from '../engine/levels/form-runs';
import { judgeAcross, runVerdicts } from '../engine/levels/judge-across';
import { byId, replacing } from './create';

/** A chart's analysis on its own, or null if it cannot be drawn. */
export type AnalysisOf = (chart: Chart) => Analysis | null;

type Charts = Pick<Project, 'charts' | 'datasets'>;

interface Level {
  chart: Chart;
  analysis: Analysis;
}

interface Judged extends Omit<AnalyteRuns, 'name' | 'keys' | 'levels' | 'missingLevels'> {
  analyses: Analysis[];
}

/** By a group's first analysis: what its runs were last worked out from, and the result. */
type Memory = WeakMap<Analysis, { inputs: unknown[]; judged: Judged }>;
const judgedAcross: Memory = new WeakMap();
const judgedApart: Memory = new WeakMap();

function columnOf(table: Table, name: string | null): Column | null {
  return (name !== null && findColumn(table, name)) || null;
}

/** The date column, where its labels do not give the dates: one unread cell turns them all to text. */
function datesBehindLabels(table: Table, { chart, analysis }: Level): NumericColumn | null {
  const { label, subgroup } = chart.settings.data;
  const column = analysis.points.labels?.type === 'text' ? columnOf(table, label ?? subgroup) : null;
  return column?.type === 'date' ? column : null;
}

function timed({ points }: Analysis, dates: NumericColumn | null): TimedPoints {
  if (dates) return { points, times: Float64Array.from(points.firstRow, (row) => dates.values[row]) };
  return { points, times: points.labels?.type === 'date' ? points.labels.values : null };
}

function judgedLevels(table: Table, levels: Level[], isAcross: boolean): Judged {
  const alone = levels.map(({ analysis }) => analysis);
  const runName = levels.map(({ chart }) => chart.settings.data.run).find((name) => name !== null) ?? null;
  const runColumn = isAcross ? columnOf(table, runName) : null;
  const dates = levels.map((level) => datesBehindLabels(table, level));
  const inputs = [runColumn, ...alone, ...dates];
  const judgedBefore = isAcross ? judgedAcross : judgedApart;
  const known = judgedBefore.get(alone[0]);
  if (known?.inputs.length === inputs.length && known.inputs.every((input, at) => input === inputs[at])) {
    return known.judged;
  }
  const members = formRuns(
    alone.map((analysis, level) => timed(analysis, dates[level])),
    runColumn,
  );
  const analyses = isAcross ? judgeAcross(alone, members) : alone;
  const hasRules = analyses.some(({ runs }) => runs !== null);
  const judged = { ...members, analyses, hasRules, verdicts: runVerdicts(analyses, members) };
  judgedBefore.set(alone[0], { inputs, judged });
  return judged;
}

/** One analyte's runs; null if none of its levels can be drawn. They are kept until one of its analyses changes. */
export function groupRuns(project: Charts, group: LevelGroup, analysisOf: AnalysisOf): AnalyteRuns | null {
  const tried = group.charts.map((chart) => ({ chart, analysis: analysisOf(chart) }));
  const levels = tried.filter((level): level is Level => level.analysis !== null);
  if (levels.length === 0) return null;
  const { table } = byId(project.datasets, levels[0].chart.datasetId);
  const { analyses, ...judged } = judgedLevels(table, levels, isJudgedAcross(group));
  return {
    ...judged,
    name: group.name,
    keys: group.keys,
    levels: levels.map(({ chart }, level) => ({
      chartId: chart.id,
      name: levelName(group, chart),
      analysis: analyses[level],
    })),
    missingLevels: tried.filter(({ analysis }) => !analysis).map(({ chart }) => levelName(group, chart)),
  };
}

const groupsOfCharts = new WeakMap<Chart[], Map<string, LevelGroup>>();

function levelGroupOf({ charts }: Charts, chart: Chart): LevelGroup | undefined {
  const byChart =
    groupsOfCharts.get(charts) ??
    new Map(levelGroups(charts).flatMap((group) => group.charts.map(({ id }) => [id, group] as const)));
  groupsOfCharts.set(charts, byChart);
  return byChart.get(chart.id);
}

/** A chart's analysis, with the rules that it fails across its analyte's levels. */
export function judgedAnalysis(project: Charts, chart: Chart, analysisOf: AnalysisOf): Analysis | null {
  const group = levelGroupOf(project, chart);
  if (!group) return analysisOf(chart);
  const levels = groupRuns(project, group, analysisOf)?.levels;
  return levels?.find(({ chartId }) => chartId === chart.id)?.analysis ?? null;
}

/** The runs of each analyte with levels, and of each other chart under Westgard rules, in the order of the charts. */
export function projectRuns(project: Charts, analysisOf: AnalysisOf): AnalyteRuns[] {
  return project.charts.flatMap((chart) => {
    const group = levelGroupOf(project, chart);
    const leads = group ? group.charts[0] === chart : chart.settings.runsTests.set === 'westgard';
    return (leads && groupRuns(project, group ?? loneGroup(chart), analysisOf)) || [];
  });
}

/** A chart as it is given, judged with the project's other levels of its analyte. Refused if it cannot be drawn. */
export function analyseAmong(project: Charts, chart: Chart): Analysis {
  const { table } = byId(project.datasets, chart.datasetId);
  const own = analyse(table, chart.settings);
  const analysisOf: AnalysisOf = (each) =>
    each === chart ? own : unlessRefused(() => analyse(table, each.settings));
  return judgedAnalysis({ ...project, charts: replacing(project.charts, chart) }, chart, analysisOf) ?? own;
}

/** For those who hold no session. `analysisOf` is asked once for each chart. */
export function judgeRuns(
  project: Charts,
  analysisOf: AnalysisOf,
): { analyses: Map<string, Analysis>; analytes: AnalyteRuns[] } {
  const alone = new Map(project.charts.map((chart) => [chart.id, analysisOf(chart)]));
  const aloneOf: AnalysisOf = ({ id }) => alone.get(id) ?? null;
  const analyses = new Map<string, Analysis>();
  for (const chart of project.charts) {
    const analysis = judgedAnalysis(project, chart, aloneOf);
    if (analysis) analyses.set(chart.id, analysis);
  }
  return { analyses, analytes: projectRuns(project, aloneOf) };
}

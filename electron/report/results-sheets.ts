import { APP_VERSION } from '@shared/app-info';
import type { Analysis } from '@shared/results/analysis';
import { Answers } from '@shared/results/answers';
import { inOwnUnits, ownStandard } from '@shared/results/own-units';
import { pointLabel, stageOf } from '@shared/results/points';
import { Refusal } from '@shared/refusal';
import type { Chart, Dataset } from '@shared/schema/project';
import { byPoint, signalsOf } from '@shared/results/signals';
import { stageSummaries } from '@shared/wording/stage-summary';
import { headlineOf } from '@shared/wording/verdict';
import { counted } from '@shared/phrases';
import { indicesInPeriod } from '@shared/results/period';
import { shownPeriodName } from '@shared/wording/period-names';
import { changesInPeriod } from '@shared/wording/changes';
import { chartNotes } from '@shared/wording/chart-warnings';
import { voidEntries } from '@shared/wording/void-results';
import { resultColumns, type ResultColumn } from './result-columns';
import { checkWorkbookSize, csvText, xlsxBytes, type Cell } from '../files/sheet-files';

const MOST_CSV_CELLS = 25_000_000;

function* resultRows(analysis: Analysis, columns: ResultColumn[]): Generator<Cell[]> {
  yield columns.map(({ heading }) => heading);
  for (const index of indicesInPeriod(analysis)) yield columns.map(({ at }) => at(index));
}

function sheetColumns(analysis: Analysis, chart: Chart): ResultColumn[] {
  const notes = byPoint(analysis, [...chart.notes, ...voidEntries(analysis, chart.settings.data.voids)]);
  return [
    ...resultColumns(analysis),
    { heading: 'Target', at: (index) => ownStandard(analysis, stageOf(analysis, index)).target },
    { heading: 'Sigma', at: (index) => ownStandard(analysis, stageOf(analysis, index)).sigma },
    {
      heading: 'Note',
      at: (index) =>
        notes
          .get(index)
          ?.map(({ text }) => text)
          .join('\n') ?? null,
    },
  ];
}

function stageRows(analysis: Analysis): Cell[][] {
  const { subgroup } = analysis.points;
  const rows = stageSummaries(analysis).map(({ name, count, targetOrigin, sigmaOrigin }, place) => {
    const { start, end } = analysis.stages[place];
    const { target, sigma } = ownStandard(analysis, analysis.stages[place]);
    return [name, subgroup[start], subgroup[end - 1], count, target, targetOrigin, sigma, sigmaOrigin];
  });
  return [['Stage', 'First', 'Last', 'Subgroups', 'Target', 'Target from', 'Sigma', 'Sigma from'], ...rows];
}

function signalRows(analysis: Analysis, chart: Chart): Cell[][] {
  const { points } = analysis;
  const answered = new Answers(analysis, chart.acknowledgements);
  const rows = signalsOf(analysis).flatMap((event) => {
    const { index, lastIndex, source, what, shift } = event;
    const place = [points.subgroup[index], pointLabel(points, index), points.subgroup[lastIndex]];
    const signal = [
      ...place,
      source,
      what,
      shift?.startedAt ?? null,
      shift && inOwnUnits(analysis, shift.newMean),
    ];
    const answers = answered
      .to(event)
      .map(({ cause, action, who, when }) => [...signal, cause, action, who, when]);
    return answers.length > 0 ? answers : [signal];
  });
  const headings = ['Subgroup', 'Label', 'Until', 'Chart or test', 'Signal', 'Began at', 'New mean'];
  return [[...headings, 'Cause', 'Action', 'Acknowledged by', 'Acknowledged on'], ...rows];
}

function changeRows(analysis: Analysis): Cell[][] {
  const { points } = analysis;
  const rows = changesInPeriod(analysis).map(({ before, after }) => [
    points.subgroup[after.start],
    pointLabel(points, after.start),
    inOwnUnits(analysis, before.mean),
    inOwnUnits(analysis, after.mean),
  ]);
  return [['At subgroup', 'Label', 'Mean before', 'Mean after'], ...rows];
}

function aboutRows(analysis: Analysis, chart: Chart, dataset: Dataset): Cell[][] {
  const { source } = dataset;
  const period = shownPeriodName(analysis);
  return [
    ['Chart', chart.name],
    ['Variable', analysis.variable],
    ['Unit', analysis.unit],
    ...(period ? [['Period', period]] : []),
    ['Verdict', headlineOf(analysis)],
    ['Source file', source?.fileName ?? null],
    ['SHA-256', source?.sha256 ?? null],
    ['Made with', `Driftline ${APP_VERSION}`],
    ...chartNotes(dataset, analysis).map(({ text }) => ['Warning', text]),
  ];
}

/** One row for each subgroup, at full precision. */
export function resultsCsv(analysis: Analysis, chart: Chart): string {
  const columns = sheetColumns(analysis, chart);
  const most = Math.floor(MOST_CSV_CELLS / columns.length);
  if (indicesInPeriod(analysis).length > most) {
    throw new Refusal(
      `This chart has too many subgroups to export: the most is ${counted(most, 'subgroup')}.`,
    );
  }
  return csvText(resultRows(analysis, columns));
}

export async function resultsWorkbook(
  analysis: Analysis,
  chart: Chart,
  dataset: Dataset,
): Promise<Uint8Array> {
  const columns = sheetColumns(analysis, chart);
  checkWorkbookSize(indicesInPeriod(analysis).length + 1, columns.length);
  return xlsxBytes([
    { name: 'Results', rows: [...resultRows(analysis, columns)] },
    { name: 'Signals', rows: signalRows(analysis, chart) },
    ...(analysis.changePoints ? [{ name: 'Change points', rows: changeRows(analysis) }] : []),
    { name: 'Stages', rows: stageRows(analysis) },
    { name: 'About', rows: aboutRows(analysis, chart, dataset) },
  ]);
}

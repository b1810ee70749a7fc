import { Refusal } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import type { Chart, Dataset } from '@shared/schema/project';
import { looseKey } from '@shared/schema/stage-standards';
import { LOT_FIELDS, type LotValues, type TargetRow, type TargetTable } from '@shared/schema/targets';
import { findColumn, type Table } from '@shared/table';
import { group } from 'd3-array';
import { RESULT } from '../../import/layout/words';
import { isNamedAfter } from '../chart-names';
import { valuesInChart } from './charted-values';

/** What a table of targets says of one chart's lots. A chart with no stage column has one lot, named "". */
export type ListedLots = Map<string, LotValues>;

const NAMES_ANALYTE = /^(analyte|test|assay|parameter|component|compound|element|measurand|chart)( name)?$/i;

const knownKeys = new WeakMap<TargetRow, string[]>();

/** Every chart looks at every row, so a row's keys are loosened once. */
function looseKeys(row: TargetRow): string[] {
  let keys = knownKeys.get(row);
  if (!keys) knownKeys.set(row, (keys = row.keys.map(looseKey)));
  return keys;
}

/** Keeps the rows that agree with the chart in each column that the data has too. */
function rowsByValue({ keyColumns, rows }: TargetTable, table: Table, data: DataRoles): TargetRow[] {
  return keyColumns.reduce((kept, name, place) => {
    const column = findColumn(table, name);
    if (!column || column === findColumn(table, data.stage ?? '')) return kept;
    const filter = data.filters.find((each) => findColumn(table, each.column) === column);
    const charted = new Set((filter ? [filter.value] : valuesInChart(table, data, column)).map(looseKey));
    return kept.filter((row) => charted.has(looseKeys(row)[place]));
  }, rows);
}

/** Where each analyte has a column or a sheet of its own, the table's Analyte column names that instead. */
function rowsByName(
  targets: TargetTable,
  rows: TargetRow[],
  dataset: Dataset,
  chart: Chart,
  isSole: boolean,
): TargetRow[] {
  const places = targets.keyColumns.flatMap((name, place) => (findColumn(dataset.table, name) ? [] : place));
  const { values } = chart.settings.data;
  const sheet = dataset.source?.options.sheet;
  const names = new Set([...values, chart.name, dataset.name, sheet ?? dataset.name].map(looseKey));
  const isNamed = ({ keys }: TargetRow): boolean => {
    const cells = places.map((place) => keys[place]);
    const pairs = cells.slice(1).map((cell, before) => `${cells[before]} ${cell}`);
    return [...cells, ...pairs].some((text) => names.has(looseKey(text)));
  };
  const named = rows.filter(isNamed);
  if (named.length > 0) return named;
  const namesOthers = places.some(
    (place) =>
      NAMES_ANALYTE.test(targets.keyColumns[place]) ||
      targets.rows.some(({ keys }) => findColumn(dataset.table, keys[place])?.type === 'number'),
  );
  // One chart of "Result" cannot be mistaken for another analyte's, unless its sheet names an analyte.
  const isNameless = values.every((name) => RESULT.test(name)) && !isNamedAfter(sheet, chart.name);
  return !namesOthers || (isSole && isNameless) ? rows : [];
}

function disagreement(
  targets: TargetTable,
  chart: Chart,
  lot: string,
  [first, second]: TargetRow[],
): Refusal {
  const picked = chart.settings.data.filters.map(({ column, value }) => `${column} ${value}`).join(', ');
  const subject = [picked || chart.name, lot && `lot "${lot}"`].filter(Boolean).join(', ');
  const apart = targets.keyColumns.find(
    (_, place) => looseKey(first.keys[place]) !== looseKey(second.keys[place]),
  );
  const advice = apart
    ? `They differ in "${apart}", which the chart is neither split nor staged by.`
    : 'Keep only one of them.';
  return new Refusal(
    `Rows ${first.row} and ${second.row} of ${targets.name} disagree about ${subject}. ${advice}`,
  );
}

/** Rows about one lot may repeat or complete each other. */
function agreedValues(targets: TargetTable, chart: Chart, lot: string, rows: TargetRow[]): LotValues {
  const values: LotValues = { target: null, sigma: null, allowableError: null, uncertainty: null };
  for (const field of LOT_FIELDS) {
    const [first, ...others] = rows.filter((row) => row[field] !== null);
    const other = others.find((row) => row[field] !== first[field]);
    if (other) throw disagreement(targets, chart, lot, [first, other]);
    values[field] = first?.[field] ?? null;
  }
  return values;
}

/** Where among the table's keys the chart's stage column is; −1 if the table does not tell its lots apart. */
export function lotPlace({ keyColumns }: TargetTable, table: Table, { stage }: DataRoles): number {
  const stageColumn = findColumn(table, stage ?? '');
  return keyColumns.findIndex((name) => stageColumn && findColumn(table, name) === stageColumn);
}

/** Lots are spelt as the data spells them. Those that have no results yet are listed too. */
export function listedLots(
  targets: TargetTable,
  dataset: Dataset,
  chart: Chart,
  isSole: boolean,
): ListedLots {
  const { table } = dataset;
  const { data } = chart.settings;
  const rows = rowsByName(targets, rowsByValue(targets, table, data), dataset, chart, isSole);
  if (rows.length === 0) return new Map();
  const stageColumn = findColumn(table, data.stage ?? '');
  const charted = stageColumn ? valuesInChart(table, data, stageColumn) : [''];
  const place = lotPlace(targets, table, data);
  if (place < 0) return new Map(charted.map((lot) => [lot, agreedValues(targets, chart, '', rows)]));
  const listed: ListedLots = new Map();
  for (const [key, ofLot] of group(rows, ({ keys }) => looseKey(keys[place]))) {
    const spellings = charted.filter((lot) => looseKey(lot) === key);
    for (const lot of spellings.length > 0 ? spellings : [ofLot[0].keys[place]]) {
      listed.set(lot, agreedValues(targets, chart, lot, ofLot));
    }
  }
  return listed;
}

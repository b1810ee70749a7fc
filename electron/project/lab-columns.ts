import { ANALYTE_HEADINGS, INSTRUMENT_HEADINGS, LEVEL_HEADINGS, LOT_HEADINGS } from '@shared/lab-headings';
import { cellText, type Column, type Table } from '@shared/table';
import { group, range } from 'd3-array';

const SAMPLED_BLOCKS = 20;
const BLOCK_ROWS = 500;
const MOST_ANALYTES = 200;
const MOST_LEVELS = 12;
const FEWEST_RESULTS_IN_A_LOT = 3;

/** The columns of a laboratory's export of control results. */
export interface LabColumns {
  /** Those that tell one chart's rows from another's: analyte, level and instrument, as far as they do. */
  splitBy: string[];
  analyte: string | null;
  lot: string | null;
  /** It has levels, or analytes with lots. */
  holdsControls: boolean;
}

/** From all through the table, since an export sorted by analyte shows only one in its first rows. */
function sampledRows({ rowCount }: Table): number[] {
  if (rowCount <= SAMPLED_BLOCKS * BLOCK_ROWS) return range(rowCount);
  return range(SAMPLED_BLOCKS).flatMap((block) => {
    const first = Math.floor((block * (rowCount - BLOCK_ROWS)) / (SAMPLED_BLOCKS - 1));
    return range(first, first + BLOCK_ROWS);
  });
}

function rowsBy(columns: Column[], rows: number[]): number[][] {
  const keyOf = (row: number): string => columns.map((column) => cellText(column, row)).join('\0');
  return [...group(rows, keyOf).values()];
}

/** A few values that recur. A stray empty cell does not count against it. */
function namesSeries(column: Column, rows: number[], most: number): boolean {
  const filled = rows.filter((row) => cellText(column, row) !== '');
  const kinds = rowsBy([column], filled).length;
  return filled.length >= 0.95 * rows.length && kinds <= Math.min(most, filled.length / 3);
}

/** A lot of control material lasts for many results of a chart, where a lot of product has one or two. */
function lasts(lot: Column, charts: number[][]): boolean {
  let results = 0;
  let lots = 0;
  for (const rows of charts) {
    const texts = rows.map((row) => cellText(lot, row)).filter(Boolean);
    results += rows.length;
    lots += texts.filter((text, at) => text !== texts[at - 1]).length;
  }
  return lots > 0 && results / lots >= FEWEST_RESULTS_IN_A_LOT;
}

/** `results` names the columns that are charted, which can be nothing else. */
export function labColumns(table: Table, results: string[]): LabColumns {
  const rows = sampledRows(table);
  const others = table.columns.filter(({ name, type }) => type !== 'date' && !results.includes(name));
  const find = (headings: RegExp[], fits: (column: Column) => boolean): Column | undefined =>
    headings.flatMap((pattern) => others.filter(({ name }) => pattern.test(name))).find(fits);

  const analyte = find(ANALYTE_HEADINGS, (column) => namesSeries(column, rows, MOST_ANALYTES));
  const level = find(LEVEL_HEADINGS, (column) => namesSeries(column, rows, MOST_LEVELS));
  const series = [analyte, level].filter((column) => column !== undefined);
  const seriesCount = rowsBy(series, rows).length;
  const varies = (column: Column): boolean => rowsBy([column], rows).length > 1;
  const sharesSeries = (column: Column): boolean =>
    namesSeries(column, rows, MOST_LEVELS) && rowsBy([...series, column], rows).length > seriesCount;
  const instrument = level && find(INSTRUMENT_HEADINGS, sharesSeries);
  // With levels, one analyte is still named, so that a second one never joins its charts.
  const splitting = series.some(varies) && level ? series : series.filter(varies);
  const splitBy = instrument ? [...splitting, instrument] : splitting;
  const lot =
    series.length > 0 ? find(LOT_HEADINGS, (column) => lasts(column, rowsBy(splitBy, rows))) : undefined;
  return {
    splitBy: splitBy.map(({ name }) => name),
    analyte: analyte?.name ?? null,
    lot: lot?.name ?? null,
    holdsControls: level !== undefined || lot !== undefined,
  };
}

import type { Analysis } from '@shared/results/analysis';
import { ownStandard } from '@shared/results/own-units';
import { indicesInPeriod } from '@shared/results/period';
import { readableDate } from '@shared/dates';
import { groups, max, min, sum } from 'd3-array';
import { cutNotice } from './allowance';
import { html, htmlTable, type Content, type TableColumn } from './html';
import { clipped } from './paper-wording';
import { resultColumns, type ResultColumn } from './result-columns';

/** In CSS pixels, at the dense table's type size. */
const CHARACTER_WIDTH = 6.2;
const COLUMN_GAP = 10.5;

interface PrintedColumn extends TableColumn {
  texts: string[];
  width: number;
  isSignal?: boolean;
  companion?: string;
}

/** Enough to show a hundredth of the smallest sigma. */
function dataDecimals(analysis: Analysis): number {
  // A self-starting chart of results that are all alike has no sigma.
  const sigma = min(analysis.stages, (stage) => ownStandard(analysis, stage).sigma) ?? 0.01;
  return Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(sigma))));
}

function cellText({ at, scale }: ResultColumn, index: number, decimals: number): string {
  const cell = at(index) ?? '';
  if (typeof cell === 'object') return readableDate(cell.date);
  if (typeof cell === 'string') return clipped(cell, 40);
  if (!Number.isFinite(cell)) return '–';
  if (!scale || scale === 'count') return String(cell);
  return cell.toFixed(scale === 'data' ? decimals : 3).replace(/^-(?=[0.]+$)/, '');
}

function printed(column: ResultColumn, indices: number[], decimals: number): PrintedColumn {
  const { heading, scale, isSignal, companion } = column;
  const texts = indices.map((index) => cellText(column, index, decimals));
  const longest = max([...heading.split(' '), ...texts], (text) => text.length) ?? 0;
  return {
    heading,
    kind: scale ? 'number' : 'unbroken',
    texts,
    width: longest * CHARACTER_WIDTH + COLUMN_GAP,
    isSignal,
    companion,
  };
}

/** Sets of columns that fit the page, each led by the subgroup number. A wider table would shrink every page. */
function columnSets([number, ...others]: PrintedColumn[], pageWidth: number): PrintedColumn[][] {
  const sets: PrintedColumn[][] = [];
  let room = 0;
  // A companion chart's columns stay side by side.
  for (const [, together] of groups(others, (column) => column.companion ?? column)) {
    const width = sum(together, (column) => column.width);
    if (width > room) {
      sets.push([number]);
      room = pageWidth - number.width;
    }
    sets[sets.length - 1].push(...together);
    room -= width;
  }
  return sets;
}

export function fullTable(analysis: Analysis, mostCells: number, pageWidth: number): Content {
  const reported = indicesInPeriod(analysis);
  const count = reported.length;
  const all = resultColumns(analysis);
  const shown = Math.min(count, Math.ceil(mostCells / all.length));
  const indices = [...reported.subarray(count - shown)];
  const decimals = dataDecimals(analysis);
  const sets = columnSets(
    all.map((column) => printed(column, indices, decimals)),
    pageWidth,
  );
  return sets.map((columns, set) => {
    const rows = indices.map((_, row) =>
      columns.map(({ texts, isSignal }) =>
        isSignal && texts[row] ? html`<span class="signal">${texts[row]}</span>` : texts[row],
      ),
    );
    return [
      html`<h2>Full table${set > 0 && ', further columns'}</h2>`,
      cutNotice(shown, count, 'subgroup', 'The CSV export has them all.'),
      htmlTable(columns, rows, { dense: true }),
    ];
  });
}

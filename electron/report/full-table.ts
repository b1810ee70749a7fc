import type { Analysis } from '@shared/analysis';
import { isoDate } from '@shared/table';
import { cutNotice } from './allowance';
import { html, htmlTable, type Content, type TableColumn } from './html';
import { clipped } from './paper-wording';
import { resultColumns, type ResultColumn } from './result-columns';

/** More than this would run off the side of a page, which Chromium mends by shrinking every page. */
const PIXELS_A_COLUMN = 48;

/** Enough to show a hundredth of the smallest sigma. */
function dataDecimals({ stages }: Analysis): number {
  const sigma = stages.reduce((least, stage) => Math.min(least, stage.sigma), Infinity);
  return Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(sigma))));
}

function cellText({ at, scale, isSignal }: ResultColumn, index: number, decimals: number): Content {
  const cell = at(index);
  if (cell === null) return null;
  if (typeof cell === 'object') return isoDate(cell.date).replace('T', ' ');
  if (typeof cell === 'string')
    return isSignal ? html`<span class="signal">${cell}</span>` : clipped(cell, 40);
  if (!Number.isFinite(cell)) return '–';
  if (!scale || scale === 'count') return cell;
  return cell.toFixed(scale === 'data' ? decimals : 3).replace(/^-(?=[0.]+$)/, '');
}

/** Columns in sets that fit the page, each led by the subgroup number. */
function columnSets([number, ...others]: ResultColumn[], pageWidth: number): ResultColumn[][] {
  const sets = Math.ceil(others.length / (Math.floor(pageWidth / PIXELS_A_COLUMN) - 1));
  const each = Math.ceil(others.length / sets);
  return Array.from({ length: sets }, (_, set) => [number, ...others.slice(set * each, (set + 1) * each)]);
}

export function fullTable(analysis: Analysis, mostCells: number, pageWidth: number): Content {
  const { count } = analysis.points;
  const all = resultColumns(analysis);
  const shown = Math.min(count, Math.ceil(mostCells / all.length));
  const indices = Array.from({ length: shown }, (_, row) => count - shown + row);
  const decimals = dataDecimals(analysis);
  const tables = columnSets(all, pageWidth).map((columns) =>
    htmlTable(
      columns.map(({ heading, scale }): TableColumn => ({ heading, kind: scale && 'number' })),
      indices.map((index) => columns.map((column) => cellText(column, index, decimals))),
      { dense: true },
    ),
  );
  return html`<h2>Full table</h2>
    ${cutNotice(shown, count, 'subgroup', 'The CSV export has them all.')}${tables}`;
}

import type { ImportPreview, PreviewRow } from '@shared/ipc/import-channels';
import { readableCell } from '@shared/dates';
import type { Table } from '@shared/table';
import { range } from 'd3-array';
import { beyondLimit } from '../import/cells/numbers';
import { guessPlan } from './import-plan';
import { isSurelyTargets, type TargetsSheet } from './targets/import-targets';
import type { Reading } from '../import/read-table';

const HEAD_ROWS = 40;
const TAIL_ROWS = 10;
const COLUMNS_SHOWN = 100;
const LONGEST_TEXT = 200;

function previewRow({ columns, sourceRows }: Table, row: number): PreviewRow {
  const cells = columns.slice(0, COLUMNS_SHOWN).map((column) => ({
    text: readableCell(column, row).slice(0, LONGEST_TEXT),
    unread: column.type !== 'text' && column.unread.has(row),
  }));
  return { number: sourceRows[row], cells };
}

export function previewOf(
  { table, sheets, sheet, notes, questions, found }: Reading,
  targets: TargetsSheet | null = null,
): ImportPreview {
  const { rowCount, columns } = table;
  const sides = new Set(
    columns.flatMap((column) =>
      column.type === 'number' ? [...column.unread.values()].map((text) => beyondLimit(text)?.side) : [],
    ),
  );
  return {
    sheets,
    sheet,
    columns: columns.map(({ name, type, unit }) => ({ name, type, unit })),
    rowCount,
    head: range(Math.min(rowCount, HEAD_ROWS)).map((row) => previewRow(table, row)),
    tail: range(Math.max(HEAD_ROWS, rowCount - TAIL_ROWS), rowCount).map((row) => previewRow(table, row)),
    notes,
    questions,
    found,
    beyondLimit: { below: sides.has('below'), above: sides.has('above') },
    targets: targets && { sheet: targets.sheet, problem: targets.problem },
    plan: { ...guessPlan(table, found.blockColumn), takeTargets: isSurelyTargets(targets) },
  };
}

import fs from 'node:fs';
import { cellText } from '@shared/table';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as XLSX from 'xlsx';
import { readTable } from '../../../electron/import/read-table';

export const labFile = (name) => fs.readFileSync(new URL(`../../fixtures/lab/${name}`, import.meta.url));

export const readLines = (lines, options = {}, wanted = []) =>
  readTable(Buffer.from(lines.join('\n')), options, wanted);

/** Each column's cells as text, by name. */
export const cellsOf = ({ table }) =>
  Object.fromEntries(
    table.columns.map((column) => [
      column.name,
      Array.from(column.values, (_, row) => cellText(column, row)),
    ]),
  );

export const valuesOf = ({ table }, name) => [...table.columns.find((column) => column.name === name).values];

/** `sheets` maps names to rows of cells, or to `{ rows, ...properties }`. */
export function workbook(sheets, bookType = 'xlsx', properties = {}) {
  const book = { ...XLSX.utils.book_new(), ...properties };
  for (const [name, given] of Object.entries(sheets)) {
    const { rows, ...extras } = Array.isArray(given) ? { rows: given } : given;
    XLSX.utils.book_append_sheet(book, Object.assign(XLSX.utils.aoa_to_sheet(rows), extras), name);
  }
  return XLSX.write(book, { type: 'buffer', bookType });
}

/** A zipped workbook with the XML of one part changed. */
export function rewritten(bytes, change, part = 'xl/worksheets/sheet1.xml') {
  const parts = unzipSync(bytes);
  return Buffer.from(zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) }));
}

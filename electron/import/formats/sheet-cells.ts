import { MS_PER_DAY } from '@shared/table';
import * as XLSX from 'xlsx';
import { tidyText, UNSAVED_FORMULA, type Cell } from '../cells/cell';
import { fromSerial } from '../cells/dates';
import { forEachHeld, GridBuilder, type Area, type Grid } from '../grid';
import { damaged } from '../limits';
import { sumsUpAbove } from './total-formulas';

/** A "date" in the first ten years of the count is a result in a cell with the wrong format. */
const FIRST_SERIAL = 3653;
const LAST_SERIAL = 2_958_465;
export const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

export const OTHER_ERROR = '#ERROR!';

export type NumberReader = (value: number) => Cell;

export function numberReader(format: string, from1904: boolean): NumberReader {
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '').split(';')[0];
  const isDate = /[dy]/i.test(codes) || /^[^hs0#]*m[^hs0#]*$/i.test(codes);
  if (XLSX.SSF.is_date(format) && (isDate || /[hs]/i.test(codes))) {
    return (value) => {
      if (value < 0 || value > LAST_SERIAL) return value;
      const isTime = isDate ? value < 1 && /h/i.test(codes) : value < 366;
      if (isTime) return { kind: 'time', value: Math.round((value * MS_PER_DAY) / 1000) * 1000 };
      return value < FIRST_SERIAL ? value : { kind: 'date', value: fromSerial(value, from1904) };
    };
  }
  if (codes.includes('%')) return (value) => ({ kind: 'percent', value });
  // Lot 7 shown as 007.
  if (/^00+$/.test(format))
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(format.length, '0') : value;
  return (value) => value;
}

function cellReader(from1904: boolean): (cell: XLSX.CellObject) => Cell {
  const readers = new Map<string, NumberReader>();
  return ({ t: type, v: value, z: format, f: formula }) => {
    if (type === 'e') return ERRORS[value as number] ?? OTHER_ERROR;
    if (type === 'z' || value === undefined || value === null) return formula ? UNSAVED_FORMULA : '';
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (value instanceof Date) return Number.isNaN(+value) ? '#VALUE!' : { kind: 'date', value: +value };
    if (typeof value === 'string') return tidyText(value);
    if (!Number.isFinite(value)) return formula ? UNSAVED_FORMULA : '#NUM!';
    if (typeof format !== 'string' || format === 'General') return value;
    let read = readers.get(format);
    if (!read) readers.set(format, (read = numberReader(format, from1904)));
    return read(value);
  };
}

export function areaOf({ s: start, e: end }: XLSX.Range): Area {
  return { top: start.r + 1, left: start.c + 1, bottom: end.r + 1, right: end.c + 1 };
}

export function toGrid(
  sheet: XLSX.WorkSheet | undefined,
  from1904: boolean,
  hiddenRows: number[] = [],
): Grid {
  // SheetJS leaves out a sheet that it cannot parse.
  if (!sheet) throw damaged();
  const builder = new GridBuilder();
  const read = cellReader(from1904);
  forEachHeld<XLSX.CellObject[] | undefined>(sheet['!data'] ?? [], (row = [], index) => {
    const cells: Cell[] = [];
    forEachHeld<XLSX.CellObject | undefined>(row, (cell, column) => {
      if (!cell) return;
      cells[column] = read(cell);
      if (cell.f && sumsUpAbove(cell.f, index + 1, column + 1)) builder.totalRows.add(index + 1);
    });
    builder.add(index + 1, cells);
  });
  for (const merge of sheet['!merges'] ?? []) builder.merges.push(areaOf(merge));
  forEachHeld(sheet['!rows'] ?? [], (row, index) => row?.hidden && builder.hiddenRows.add(index + 1));
  for (const row of hiddenRows) builder.hiddenRows.add(row);
  return builder.finish();
}

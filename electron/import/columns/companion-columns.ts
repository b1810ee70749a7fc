import { caution, type ReadingNote } from '@shared/schema/reading-note';
import { range } from 'd3-array';
import { quoted, textOf } from '../cells/cell';
import { SERIES_NAME } from '../layout/words';
import { describeCells, type RawColumn } from './raw-column';

const UNITS = /^(units?|uom|einheit|unit[ée]|unidad)$/i;
const QUALIFIER = /^[<>≤≥]=?$/;

function mixedUnits(raw: RawColumn): string[] {
  const keyOf = (row: number): string => textOf(raw.cells[row]).toLowerCase();
  const filled = range(raw.cells.length).filter((row) => raw.cells[row] !== '');
  const others = filled.filter((row) => keyOf(row) !== keyOf(filled[0]));
  if (others.length === 0) return [];
  return [
    `In "${raw.name}", the unit is not ${quoted(raw.cells[filled[0]])} in ${describeCells(raw, others)}. No result was converted.`,
  ];
}

function qualifiers(raw: RawColumn): string[] {
  const rows: number[] = [];
  raw.cells.forEach(
    (cell, row) => typeof cell === 'string' && cell.length < 3 && QUALIFIER.test(cell) && rows.push(row),
  );
  if (rows.length === 0) return [];
  return [
    `In "${raw.name}", ${describeCells(raw, rows)} may mark a result beyond a detection limit, but the number in that row was read as it stands.`,
  ];
}

/** Warns of columns that change what the results beside them mean: units that vary, and "<" in a cell of its own. */
export function companionNotes(raws: RawColumn[]): ReadingNote[] {
  // Each analyte of a long table has a unit of its own.
  const hasOneUnit = !raws.some(({ name }) => SERIES_NAME.test(name));
  return raws
    .flatMap((raw) => (hasOneUnit && UNITS.test(raw.name) ? mixedUnits(raw) : qualifiers(raw)))
    .map(caution);
}

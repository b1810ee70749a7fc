import { findColumn, type Column, type Table, type TextColumn } from '@shared/table';
import { namesUnits } from '@shared/unit-column';
import { isUnit } from '../../import/cells/units';
import type { Piece } from './fitting-pieces';

const ANALYTE = 'Analyte';
const UNIT = 'Unit';

function repeated(name: string, text: string, { rowCount }: Table): TextColumn {
  return { name, type: 'text', values: new Array<string>(rowCount).fill(text) };
}

/** From a row of units, or from a heading such as "Result (mmol/L)". */
function nameAndUnit({ name, type, unit }: Column): { name: string; unit?: string } {
  const [, bare, bracketed] = /^(.*\S)\s*[([]([^()[\]]*)[)\]]$/.exec(name) ?? [];
  return type === 'number' && isUnit(bracketed) ? { name: bare, unit: unit ?? bracketed } : { name, unit };
}

/** The one unit that the headings give, unless a column gives them. */
function headingUnit({ columns }: Table): string | undefined {
  const units = new Set(columns.flatMap((column) => nameAndUnit(column).unit ?? []));
  return units.size === 1 && !columns.some(({ name }) => namesUnits(name)) ? [...units][0] : undefined;
}

function withoutUnit(column: Column, table: Table): Column {
  const { name } = nameAndUnit(column);
  return { ...column, name: findColumn(table, name) ? column.name : name, unit: undefined };
}

/** Each analyte has a unit of its own, so in one table for them all it moves from the heading to the rows. */
function withUnitInRows(table: Table): Column[] {
  if (table.columns.some(({ name }) => namesUnits(name))) return table.columns;
  const unit = headingUnit(table);
  const columns = unit ? table.columns.map((column) => withoutUnit(column, table)) : table.columns;
  return [...columns, repeated(UNIT, unit ?? '', table)];
}

/** Sheets that each hold one analyte, given the columns that an export of them all would have. */
export function withAnalytes(pieces: Piece[]): Piece[] {
  const hasUnits = pieces.some(({ reading }) => headingUnit(reading.table));
  return pieces.map(({ origin, reading }) => {
    const { table, sheet } = reading;
    const analyte = findColumn(table, ANALYTE) ? [] : [repeated(ANALYTE, sheet, table)];
    const columns = [...analyte, ...(hasUnits ? withUnitInRows(table) : table.columns)];
    return { origin, reading: { ...reading, table: { ...table, columns } } };
  });
}

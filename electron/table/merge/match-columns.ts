import { cellText, findColumn, nameKey, type Column, type Table } from '@shared/table';
import { range } from 'd3-array';

const SAMPLE = 200;

/** One column in the project, in the workbook as it was last read, and in the workbook now. */
export interface ColumnMatch {
  current?: Column;
  base?: Column;
  fresh?: Column;
}

function textsOf(column: Column): string[] {
  return column.type === 'text'
    ? column.values
    : range(column.values.length).map((row) => cellText(column, row));
}

function holdsMuchTheSame(base: Column, fresh: Column): boolean {
  const now = new Set(textsOf(fresh));
  const before = textsOf(base).filter(Boolean).slice(-SAMPLE);
  return base.type === fresh.type && before.filter((text) => now.has(text)).length > 0.8 * before.length;
}

/** The project's columns in their order, then those that are new or that the user deleted. */
export function matchColumns(current: Table, base: Table, fresh: Table): ColumnMatch[] {
  const renamed = new Set(current.columns.flatMap(({ sourceName }) => sourceName ?? []).map(nameKey));
  const baseOf = ({ name, sourceName }: Column): Column | undefined => {
    // A column that was added under a name that another one gave up is not that other one.
    if (sourceName === undefined && renamed.has(nameKey(name))) return undefined;
    return (sourceName !== undefined && findColumn(base, sourceName)) || findColumn(base, name);
  };
  const matches: ColumnMatch[] = current.columns.map((column) => ({ current: column, base: baseOf(column) }));
  const kept = new Set(matches.map((match) => match.base));
  matches.push(...base.columns.filter((column) => !kept.has(column)).map((column) => ({ base: column })));

  const free = new Set(fresh.columns);
  const claim = (match: ColumnMatch, column: Column | undefined): void => {
    if (column && !match.fresh && free.delete(column)) match.fresh = column;
  };
  for (const match of matches) claim(match, match.base && findColumn(fresh, match.base.name));
  for (const match of matches) claim(match, match.current && findColumn(fresh, match.current.name));
  // A column that was renamed in the workbook is known by what it holds.
  for (const match of matches) {
    const { base: before } = match;
    if (before && !match.fresh)
      claim(
        match,
        [...free].find((column) => holdsMuchTheSame(before, column)),
      );
  }
  return [...matches, ...[...free].map((column) => ({ fresh: column }))];
}

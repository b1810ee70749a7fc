import { nameKey, type Column, type Table, type TextColumn } from './table';

const UNIT_WORD = /^(units?|uom|\p{L}*einheit(en)?|unités?|unidad(es)?|unidades?|unità|eenheid|enhet)$/u;
/** "Unit no" and "Business unit" are things, not measures. */
const OTHER_SENSE =
  /^(no|nr|number|id|serial|name|business|care|ward|org|production|process|plant|price|cost)$/;

/** "REPORTED_UNITS" and "ResultUnit" have two words each. */
export function wordsOf(name: string): string[] {
  return nameKey(name.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')).match(/\p{L}+/gu) ?? [];
}

export function namesUnits(name: string): boolean {
  const words = wordsOf(name);
  return words.some((word) => UNIT_WORD.test(word)) && !words.some((word) => OTHER_SENSE.test(word));
}

/**
 * The column that gives, row by row, the unit of a column of results: the one that is named after it or
 * follows it, or else the table's only one, unless that is another column's.
 */
export function unitColumnFor({ columns }: Pick<Table, 'columns'>, results: Column): TextColumn | undefined {
  const units = columns.filter(
    (column): column is TextColumn => column.type === 'text' && namesUnits(column.name),
  );
  const ownerOf = (unit: TextColumn): Column | undefined => {
    const subject = wordsOf(unit.name).filter((word) => !UNIT_WORD.test(word));
    const named = columns.find(
      ({ name, type }) => type === 'number' && wordsOf(name).join() === subject.join(),
    );
    const before = columns[columns.indexOf(unit) - 1];
    return named ?? (units.length > 1 && before?.type === 'number' ? before : undefined);
  };
  const own = units.find((unit) => ownerOf(unit) === results);
  if (own) return own;
  return units.length === 1 && !ownerOf(units[0]) ? units[0] : undefined;
}

import type { Decimal, ImportOptions } from '@shared/schema/import-options';
import type { ReadingNote } from '@shared/schema/reading-note';
import { annotatedNumber, namedQuantity, type Annotated } from '../cells/annotated-numbers';
import { textOf, UNSAVED_FORMULA } from '../cells/cell';
import { readsAsStored, TAG, type CellColumn } from '../cells/cell-column';
import { numberUnder, resultIn } from '../cells/conventions';
import { beyondLimit, readsTwoWays, writtenNumber } from '../cells/numbers';
import { noResultCodes } from './no-result-codes';
import { describeCells, type RawColumn, type ReadColumn } from './raw-column';

const SHARE_OF_LIMIT = { missing: NaN, limit: 1, half: 0.5, zero: 0 };
const SUBSTITUTE_NAMES = { limit: 'the limit', half: 'half the limit', zero: 'zero' };

type Remark =
  | 'unread'
  | 'unsaved'
  | 'below'
  | 'above'
  | 'otherMark'
  | 'grouped'
  | 'withUnit'
  | 'writtenPercent'
  | 'storedPercent'
  | 'plain'
  | 'code'
  | Annotated['addition'];

const HARMLESS: Remark[] = [
  'below',
  'above',
  'withUnit',
  'writtenPercent',
  'storedPercent',
  'uncertainty',
  'quantity',
];

function notesOn(
  raw: RawColumn,
  rows: Record<Remark, number[]>,
  mark: Decimal,
  options: ImportOptions,
): ReadingNote[] {
  const say = (remark: Remark, sentence: (cells: string) => string): ReadingNote[] => {
    if (rows[remark].length === 0) return [];
    const text = `In "${raw.name}", ${sentence(describeCells(raw, rows[remark]))}.`;
    return [{ text, level: HARMLESS.includes(remark) ? 'remark' : 'caution' }];
  };
  const substituted = (side: 'below' | 'above', rule = 'missing'): ReadingNote[] =>
    say(
      side,
      (cells) =>
        `${SUBSTITUTE_NAMES[rule as keyof typeof SUBSTITUTE_NAMES]} stands in for ${cells} ${side} a limit`,
    );
  const example = (remark: Remark): string =>
    `${raw.address(rows[remark][0])} "${raw.cells.text(rows[remark][0])}"`;
  return [
    ...say(
      'unread',
      (cells) =>
        `${cells} could not be read as a number and ${rows.unread.length === 1 ? 'is' : 'are'} missing`,
    ),
    ...say(
      'unsaved',
      (cells) =>
        `no formula result was saved for ${cells.replaceAll(` "${UNSAVED_FORMULA}"`, '')}, which count as missing. Open the workbook in Excel and save it again`,
    ),
    ...substituted('below', options.belowLimit),
    ...substituted('above', options.aboveLimit),
    ...say(
      'otherMark',
      (cells) =>
        `the decimal mark is a ${mark}, but ${cells} had the other mark and it was read as a decimal mark too`,
    ),
    ...say(
      'grouped',
      () =>
        `the ${mark === 'point' ? 'comma' : 'point'} in numbers such as ${example('grouped')} was read as a thousands separator (--decimal ${mark})`,
    ),
    ...say(
      'writtenPercent',
      () =>
        `percentages such as ${example('writtenPercent')} were read ${rows.storedPercent.length > 0 ? 'as fractions' : 'as written, in %'}`,
    ),
    ...say('code', (cells) => `${cells} may be a code for no result, but the number was read as it stands`),
    ...say('flag', (cells) => `the result is flagged in ${cells}, and was read without its flag`),
    ...say(
      'uncertainty',
      () => `results such as ${example('uncertainty')} were read without their uncertainty`,
    ),
    ...say('quantity', () => `the number was taken from cells such as ${example('quantity')}`),
    ...say('withUnit', () => `the unit was taken from cells such as ${example('withUnit')}`),
    ...say('storedPercent', () => 'percentages were read as the workbook stores them: 50% is 0.5'),
    ...(rows.storedPercent.length > 0
      ? say('plain', (cells) => `check the scale of ${cells}, not formatted as a percentage like the rest`)
      : []),
  ];
}

/** The unit that most cells are written with, as in "12.4 mg/L"; a cell with another is not read. */
function unitInCells(cells: CellColumn): string {
  const units = cells
    .first(1000)
    .flatMap((cell) => (typeof cell === 'string' ? (resultIn(cell)?.unit ?? []) : ''));
  const commonest = units.toSorted()[units.length >> 1] ?? '';
  return commonest !== '%' && units.filter((unit) => unit === commonest).length > units.length / 2
    ? commonest
    : '';
}

export function numberColumn(raw: RawColumn, mark: Decimal, options: ImportOptions): ReadColumn {
  const { name, cells } = raw;
  const values = cells.values.slice();
  const unread = new Map<number, string>();
  const writtenUnit = unitInCells(cells);
  const rows: Record<Remark, number[]> = {
    unread: [],
    unsaved: [],
    below: [],
    above: [],
    otherMark: [],
    grouped: [],
    withUnit: [],
    writtenPercent: [],
    storedPercent: [],
    plain: [],
    code: [],
    uncertainty: [],
    flag: [],
    quantity: [],
  };

  function readWritten(text: string, row: number): number {
    const written = writtenNumber(text);
    if (!written || !['', '%', writtenUnit].includes(written.unit)) return NaN;
    if (written.unit) rows[written.unit === '%' ? 'writtenPercent' : 'withUnit'].push(row);
    if (Number.isNaN(written[mark])) rows.otherMark.push(row);
    else if (readsTwoWays(written) && text.includes(mark === 'point' ? ',' : '.')) rows.grouped.push(row);
    return numberUnder(written, mark);
  }

  function readAnnotated(text: string, row: number): number {
    const annotated = annotatedNumber(text) ?? namedQuantity(text, name);
    const value = annotated ? readWritten(annotated.bare, row) : NaN;
    if (annotated && !Number.isNaN(value)) rows[annotated.addition].push(row);
    return value;
  }

  function readOther(text: string, row: number): void {
    unread.set(row, text);
    const beyond = beyondLimit(text);
    const rule = beyond && options[`${beyond.side}Limit`];
    if (beyond && rule && rule !== 'missing')
      values[row] = rule === 'zero' ? 0 : SHARE_OF_LIMIT[rule] * readWritten(beyond.limit, row);
    if (beyond && !Number.isNaN(values[row])) rows[beyond.side].push(row);
    else rows[text === UNSAVED_FORMULA ? 'unsaved' : 'unread'].push(row);
  }

  for (let row = 0; row < cells.length; row++) {
    const tag = cells.tags[row];
    if (readsAsStored(tag, mark)) row = cells.endOfRun(row);
    else if (tag === TAG.percent) rows.storedPercent.push(row);
    else if (tag === TAG.blank) values[row] = NaN;
    else {
      const cell = cells.at(row);
      values[row] = typeof cell === 'string' ? readWritten(cell, row) : NaN;
      if (typeof cell === 'string' && Number.isNaN(values[row])) values[row] = readAnnotated(cell, row);
      if (Number.isNaN(values[row])) readOther(textOf(cell), row);
    }
  }
  rows.code = noResultCodes(values);
  const asFractions = rows.storedPercent.length > 0;
  if (asFractions) {
    for (const row of rows.writtenPercent) values[row] = Number((values[row] / 100).toPrecision(15));
    cells.tags.forEach((tag, row) => tag === TAG.number && rows.plain.push(row));
  }
  const unit = rows.writtenPercent.length > 0 && !asFractions ? '%' : writtenUnit;
  return {
    column: { name, type: 'number', values, unread, ...(unit && { unit }) },
    notes: notesOn(raw, rows, mark, options),
  };
}

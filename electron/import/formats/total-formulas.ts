import { columnLetters, columnNumber } from '../grid';

const SUMMARY = String.raw`\b(?:AVERAGE|STDEV|SUM|SUBTOTAL|MEDIAN|MIN|MAX|COUNT|VAR)[.A-Z]{0,3}\(`;
const ANY_SUMMARY = new RegExp(SUMMARY);
const SUMMARY_OF_A_COLUMN = new RegExp(String.raw`${SUMMARY}(?:\d+[,;])?([A-Z]+)\d+:\1(\d+)\)`);
const REFERENCE = /(?<![\w.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w.(])/g;

export const sumsUp = (formula: string): boolean => ANY_SUMMARY.test(formula);

/** Rows and columns are counted from 1. */
export function sumsUpAbove(formula: string, row: number, column: number): boolean {
  const match = SUMMARY_OF_A_COLUMN.exec(formula.replaceAll('$', ''));
  return match !== null && match[1] === columnLetters(column) && +match[2] < row;
}

/** The formula as it reads when it is copied down and to the right. */
export function copied(formula: string, down: number, right: number): string {
  return formula.replace(
    REFERENCE,
    (_, fixedColumn: string, letters: string, fixedRow: string, row: string) =>
      (fixedColumn ? letters : columnLetters(columnNumber(letters) + right)) + (fixedRow ? row : +row + down),
  );
}

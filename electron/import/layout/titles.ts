import { nameKey } from '@shared/table';
import { greatest } from 'd3-array';
import { isValue, kindOf, textOf } from '../cells/cell';
import { isMonthName } from '../cells/dates';
import type { Grid } from '../grid';
import { labelOfLine, type Piece } from './pieces';
import { filledCells } from './rows';
import { isClosingNote, isPageFooter, isPageFurniture, isSignature, namesSeries } from './words';

/** A line of a title: "Compound: Caffeine", or just "Caffeine". */
export interface TitleLine {
  text: string;
  /** What follows its label; all of it if it has none. */
  value: string;
  /** Its label says that the value is what was measured. */
  namesSubject: boolean;
}

/** Says when, by whom or in which run, and not what. */
const OCCASION =
  /\b(date|datum|time|zeit|day|week|month|printed|exported|acquired|created|page|seite|operator|analyst|user|bediener|batch|run|sequence|worklist|plate|file|path|note|comment|remark)s?\b/;
const SUBJECT = /^(name|peak( name)?|control|material|channel|line|wavelength|isotope|target name)$/;

function lineAt(grid: Grid, row: number): TitleLine | null {
  const cells = filledCells(grid.row(row)).filter((cell) => !['date', 'time'].includes(kindOf(cell)));
  const text = cells
    .map(textOf)
    .join(' ')
    .replace(/[\s,(-]*\b(continued|cont'?d|fortsetzung)\b\W*$/i, '');
  const label = labelOfLine(grid, row);
  const isFurniture = [isPageFurniture, isPageFooter, isSignature, isClosingNote].some((test) => test(text));
  const namesSubject = namesSeries(label) || SUBJECT.test(label);
  if (text === '' || isFurniture || isMonthName(label) || (OCCASION.test(label) && !namesSubject))
    return null;
  const labelled = cells.length > 1 ? textOf(cells[1]) : /[:=]\s*(.+)$/.exec(text)?.[1];
  const isNamed = labelled !== undefined && !isValue(kindOf(labelled));
  return { text, value: isNamed ? labelled : text.replace(/^\[(.*)\]$/, '$1'), namesSubject };
}

export function linesOf(grid: Grid, { title }: Piece): TitleLine[] {
  return title.flatMap((row) => lineAt(grid, row) ?? []);
}

/**
 * For each title, the lines that set it apart. The first also holds the title of the whole file, of which only
 * as much counts as later ones have. A title that adds nothing to the one before it carries that one on.
 */
export function distinctLines(titles: TitleLine[][]): TitleLine[][] {
  const keysOf = (lines: TitleLine[]): Set<string> => new Set(lines.map(({ text }) => nameKey(text)));
  const first = keysOf(titles[0]);
  const isNew = ({ text }: TitleLine): boolean => !first.has(nameKey(text));
  const changed = titles.filter((lines) => lines.some(isNew));
  if (changed.length === 0) return titles.map(() => []);
  const changedKeys = changed.map(keysOf);
  const isCommon = ({ text }: TitleLine): boolean =>
    first.has(nameKey(text)) && changedKeys.every((keys) => keys.has(nameKey(text)));
  const own = titles.map((lines) => lines.filter((line) => !isCommon(line)));
  const longest = Math.max(...changed.map((lines) => lines.filter((line) => !isCommon(line)).length));
  const distinct: TitleLine[][] = [];
  own.forEach((lines, at) => {
    const carriesOn = at > 0 && lines.length === 0;
    distinct.push(carriesOn ? distinct[at - 1] : lines.slice(-longest));
  });
  return distinct;
}

/** "Caffeine", of "ID# 1" and "Name Caffeine". */
export function nameOfTitle(lines: TitleLine[]): string {
  const standing = ({ namesSubject, value }: TitleLine): number =>
    (namesSubject ? 2 : 0) + (/\d/.test(value) ? 0 : 1);
  const line = greatest(lines.toReversed(), standing);
  return line?.value ?? '';
}

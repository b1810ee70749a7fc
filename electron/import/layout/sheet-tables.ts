import { nameKey } from '@shared/table';
import { groups, range } from 'd3-array';
import type { Cell } from '../cells/cell';
import type { Grid } from '../grid';
import { holdsResults, type Block } from './blocks';
import { headingsOf, type Heading } from './headings';
import { piecesOf, type Piece } from './pieces';
import { filledCells, saysTheSame } from './rows';
import { holdDifferentThings, type Stretch } from './same-series';
import { distinctLines, linesOf, nameOfTitle, type TitleLine } from './titles';
import { isSummaryWord } from './words';

/** The pieces of a sheet that have one header and one title. The user knows it as a block. */
export interface SheetTable extends Stretch {
  name: string;
  pieces: Piece[];
  /** Of all the grid's columns. */
  headings: Heading[];
  /** The same for tables with the same names and units. */
  heading: string;
  rowCount: number;
}

const SAMPLE = 200;
const LONGEST_NAME = 100;
const NAMED_COLUMNS = 3;
const MOST_TABLES = 200;

function firstResults(grid: Grid, pieces: Piece[]): number[] {
  const rows = pieces
    .slice(0, SAMPLE)
    .flatMap(({ start, end }) => range(start, Math.min(end, start + SAMPLE)))
    .slice(0, SAMPLE);
  return rows.filter((row) => {
    const cells = filledCells(grid.row(row));
    return !isSummaryWord(cells[0]) && grid.columns.some((column) => column.kind(row) === 'number');
  });
}

function tableOf(grid: Grid, pieces: Piece[], lines: TitleLine[], headings: Heading[]): SheetTable {
  return {
    name: '',
    pieces,
    lines,
    headings,
    heading: keyOf(headings),
    rows: firstResults(grid, pieces),
    rowCount: pieces.reduce((count, { start, end }) => count + end - start, 0),
    isSection: pieces[0].isSection,
  };
}

const keyOf = (headings: Heading[]): string =>
  headings.map(({ name, unit = '' }) => `${nameKey(name)}\t${unit}`).join('\n');

function grouped(grid: Grid, pieces: Piece[]): SheetTable[] {
  const everyColumn = range(grid.columns.length);
  const titles = distinctLines(pieces.map((piece) => linesOf(grid, piece)));
  const described = pieces.map((piece, at) => ({
    piece,
    lines: titles[at],
    headings: headingsOf(grid, piece.header, everyColumn).headings,
  }));
  const identity = ({ lines, headings }: (typeof described)[number]): string =>
    `${keyOf(headings)}\n${lines.map(({ text }) => nameKey(text)).join('\n')}`;
  return groups(described, identity).flatMap(([, same]) => {
    const { lines, headings } = same[0];
    const whole = tableOf(
      grid,
      same.map(({ piece }) => piece),
      lines,
      headings,
    );
    if (same.length === 1 || same.length > MOST_TABLES) return whole;
    const singles = same.map(({ piece }) => tableOf(grid, [piece], lines, headings));
    return holdDifferentThings(grid, singles[0], singles[1]) ? singles : whole;
  });
}

/** By its title, or else by the columns that not all tables have. */
function named(tables: SheetTable[]): SheetTable[] {
  const label = ({ name, unit }: Heading): string => (unit ? `${name} (${unit})` : name);
  const isOwn = (heading: Heading): boolean =>
    !/^Column [A-Z]+$/.test(heading.name) &&
    tables.some(({ headings }) => !headings.some((each) => label(each) === label(heading)));
  const taken = new Set<string>();
  return tables.map((table, at) => {
    const columns = (): string => table.headings.filter(isOwn).slice(0, NAMED_COLUMNS).map(label).join(', ');
    const stem = (nameOfTitle(table.lines) || columns() || `Block ${at + 1}`).slice(0, LONGEST_NAME);
    let name = stem;
    for (let copy = 2; taken.has(nameKey(name)); copy++) name = `${stem} (${copy})`;
    taken.add(nameKey(name));
    return { ...table, name };
  });
}

/** The tables of results in a sheet, from the top. `chosen` is one of the blocks, and counts whatever it holds. */
export function tablesIn(grid: Grid, blocks: Block[], chosen: Block): SheetTable[] {
  const namesOf = ({ names }: Block): Cell[] => grid.row(names.at(-1) ?? -1);
  const isTable = (block: Block): boolean =>
    block === chosen ||
    (block.names.length > 0 && (saysTheSame(namesOf(chosen), namesOf(block)) || holdsResults(grid, block)));
  const found = blocks.filter(isTable);
  const kept =
    found.length > MOST_TABLES
      ? found.filter((block) => saysTheSame(namesOf(chosen), namesOf(block)))
      : found;
  const pieces = kept.flatMap((block, at) => {
    const { pieces: atHeaders, sections } = piecesOf(grid, block, kept[at - 1]?.end ?? 0);
    const [first, ...others] = sections && sections.length <= MOST_TABLES ? grouped(grid, sections) : [];
    return sections && others.some((other) => holdDifferentThings(grid, first, other)) ? sections : atHeaders;
  });
  const filled = pieces.filter(({ start, end }) => end > start);
  return named(grouped(grid, filled.length > 0 ? filled : pieces.slice(0, 1)));
}

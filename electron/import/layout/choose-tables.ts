import { listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';
import { nameKey } from '@shared/table';
import { greatest } from 'd3-array';
import { figuresIn } from '../cells/figures';
import { rowName, type Grid } from '../grid';
import type { Block } from './blocks';
import type { Heading } from './headings';
import { levelsDiffer } from './measures';
import { wording } from './rows';
import { holdDifferentThings } from './same-series';
import type { SheetTable } from './sheet-tables';

export type Wanted = (headings: Heading[]) => boolean;

export interface Choice {
  /** The tables of each group are read as one series. Several groups are told apart by a column of their names. */
  groups: SheetTable[][];
  /** What must be asked for to read the same again, when the sheet has grown. */
  blocks?: string[];
  notes: ReadingNote[];
}

const quotedNames = (tables: SheetTable[]): string => listed(tables.map(({ name }) => `"${name}"`));

function tableNamed(grid: Grid, tables: SheetTable[], name: string): SheetTable {
  const key = nameKey(name);
  // A block that stands alone today has no title that sets it apart, but its title still says the name.
  const mentions = tables.filter(({ pieces: [{ title, header }] }) => {
    const cells = [...title, ...header.names].flatMap((row) =>
      nameKey(wording(grid.row(row)).replace(/[\t:=[\]]/g, '|')).split(/ ?\| ?/),
    );
    return cells.includes(key) || key.split(', ').every((part) => cells.includes(part));
  });
  const table =
    tables.find((each) => nameKey(each.name) === key) ??
    (/^\d+$/.test(key) ? tables[Number(key) - 1] : undefined) ??
    (mentions.length === 1 ? mentions[0] : undefined);
  if (table) return table;
  throw new Refusal(`There is no block "${name}". The blocks are: ${quotedNames(tables)}.`);
}

function leftOut(grid: Grid, read: SheetTable[], tables: SheetTable[]): string[] {
  const others = tables.filter((table) => !read.includes(table));
  if (others.length === 0) return [];
  const place = ({ pieces: [{ title, header, reprinted, start, isSection }] }: SheetTable): string =>
    rowName(
      grid,
      grid.rowNumbers[isSection ? (title.at(-1) ?? start) : (reprinted[0] ?? header.names[0] ?? start)],
    );
  const list = listed(others.map((table) => `"${table.name}" (${place(table)})`));
  return [
    `The block ${quotedNames(read.slice(0, 1))} was read. Left out as another table: ${list}. Choose another block (--block), or all of them (--all-blocks).`,
  ];
}

/** Under a later header the wanted columns go on as they were, and only others change. */
function continuesWanted(grid: Grid, first: SheetTable, other: SheetTable, isWanted: Wanted): boolean {
  const placeIn = (table: SheetTable, { name, unit }: Heading): number =>
    table.headings.findIndex((each) => each.name === name && each.unit === unit);
  const shared = first.headings.filter((heading) => placeIn(other, heading) >= 0);
  if (other.lines.length > 0 || !isWanted(shared)) return false;
  const figures = (table: SheetTable, heading: Heading): number[] =>
    figuresIn(grid.columns[placeIn(table, heading)], table.rows);
  return shared
    .filter((heading) => !isWanted(shared.filter((each) => each !== heading)))
    .every((heading) => !levelsDiffer(figures(first, heading), figures(other, heading)));
}

/** The largest table under the likeliest header, with those that carry on its series. */
function likeliest(grid: Grid, tables: SheetTable[], block: Block, isWanted: Wanted): Choice {
  const within = tables.filter(({ pieces }) =>
    pieces.some(({ start }) => start >= block.start && start <= block.end),
  );
  const rivals = tables.filter((table) => within.some(({ heading }) => heading === table.heading));
  const fitting = rivals.filter(({ headings }) => isWanted(headings));
  const main =
    greatest(
      fitting.length > 0 ? fitting : rivals,
      ({ rows, rowCount }) => rows.length + (rowCount > 2 * rows.length ? rowCount : 0),
    ) ?? tables[0];
  const series = tables.filter(
    (table) => table === main || (table.heading === main.heading && !holdDifferentThings(grid, main, table)),
  );
  const continued = tables.filter(
    (table) => table.heading !== main.heading && continuesWanted(grid, main, table, isWanted),
  );
  const read = tables.filter((table) => series.includes(table) || continued.includes(table));
  const notes = leftOut(grid, read, tables).map(caution);
  if (read.length > 1)
    notes.push(
      caution(
        `The blocks ${quotedNames(read)} were read as one series. If they hold different things, choose one (--block), or chart each (--all-blocks).`,
      ),
    );
  if (continued.length > 0)
    return { groups: read.map((table) => [table]), blocks: read.map(({ name }) => name), notes };
  return {
    groups: [series],
    notes,
    ...(series.length === 1 && tables.length > 1 && { blocks: [main.name] }),
  };
}

export function chooseTables(
  grid: Grid,
  tables: SheetTable[],
  block: Block,
  options: ImportOptions,
  isWanted: Wanted,
): Choice {
  if (options.allBlocks) return { groups: tables.map((table) => [table]), notes: [] };
  if (!options.blocks?.length) return likeliest(grid, tables, block, isWanted);
  const asked = options.blocks.map((name) => tableNamed(grid, tables, name));
  const read = tables.filter((table) => asked.includes(table));
  return { groups: read.map((table) => [table]), notes: leftOut(grid, read, tables).map(remark) };
}

import { caution, type ReadingNote } from '@shared/schema/reading-note';
import { namesUnits } from '@shared/unit-column';
import { kindOf, quoted } from '../cells/cell';
import { TAG } from '../cells/cell-column';
import { isUnit } from '../cells/units';
import { namesSeries } from '../layout/words';
import { describeCells, type RawColumn } from './raw-column';

const QUALIFIER = /^[<>≤≥]=?$/;
/** Units as a LIMS codes them: PCT, MG_P_100G, UG_PER_L. */
const UNIT_CODE = /^(PCT|PERCENT|PP[MBT]|[MUNK]?(G|MOL)_(P_|PER_)?\d*[MUDK]?[GL])$/i;
const SAMPLE = 200;

/** By its heading or, whatever that says, by its cells. Single letters may be anything. */
function holdsUnits({ name, cells }: RawColumn): boolean {
  const filled = cells.first(SAMPLE).filter((cell) => cell !== '');
  if (namesUnits(name)) return !filled.every((cell) => kindOf(cell) === 'number');
  const isSurelyUnit = (cell: unknown): boolean =>
    typeof cell === 'string' &&
    (UNIT_CODE.test(cell) ||
      (isUnit(cell) && /^(.*[gLlU]\/.*[gLl3³]|%|pp[mbt]|°[CF]|[mµμnk][gLM])$/.test(cell)));
  return filled.length > 0 && filled.filter(isSurelyUnit).length > 0.8 * filled.length;
}

const spelling = (unit: string): string =>
  unit.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace('μ', 'u');

/** Each analyte of a long table may have a unit of its own, but must keep to it. */
function mixedUnits(raw: RawColumn, series: RawColumn[]): string[] {
  const { cells } = raw;
  const spellings = cells.texts.map(spelling);
  const firstRows = new Map<string, number>();
  const others: number[] = [];
  let example = -1;
  for (let row = 0; row < cells.length; row++) {
    if (cells.tags[row] !== TAG.text) continue;
    const key =
      series.length === 1
        ? series[0].cells.text(row)
        : series.map((column) => column.cells.text(row)).join('\t');
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, row);
    else if (spellings[cells.values[first]] !== spellings[cells.values[row]]) {
      if (others.push(row) === 1) example = first;
    }
  }
  if (others.length === 0) return [];
  const change =
    firstRows.size > 1
      ? `is not the one that the same "${series[0].name}" has above`
      : `is not ${quoted(cells.at(example))}`;
  return [`In "${raw.name}", the unit ${change} in ${describeCells(raw, others)}. No result was converted.`];
}

function qualifiers(raw: RawColumn): string[] {
  const rows = raw.cells.rowsWithText((text) => text.length < 3 && QUALIFIER.test(text));
  if (rows.length === 0) return [];
  return [
    `In "${raw.name}", ${describeCells(raw, rows)} may mark a result beyond a detection limit, but the number in that row was read as it stands.`,
  ];
}

/** Warns of columns that change what the results beside them mean: units that vary, and "<" in a cell of its own. */
export function companionNotes(raws: RawColumn[]): ReadingNote[] {
  // A method that changes, and the unit with it, is still the same analyte.
  const series = raws.filter(({ name }) => namesSeries(name) && !/method/i.test(name));
  return raws.flatMap((raw) => (holdsUnits(raw) ? mixedUnits(raw, series) : qualifiers(raw))).map(caution);
}

import { ODD_SIZE, type Analysis, type Points } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import type { NumericColumn, Table } from '@shared/table';
import { counted, listed } from '@shared/phrases';
import type { StagePlace } from '@shared/schema/stage-standards';
import { bisectLeft } from 'd3-array';
import { chartUnit } from './chart-unit';
import { namedColumn, numberColumn } from './columns';
import { labelsOf } from './labels';
import { asFailures, holdsPassFail } from './pass-fail';
import { rawResults } from './raw-results';
import type { Ratio, Spreads } from '../panels/charted';
import type { Results } from './results';
import { subgroupRows, type Grouping } from './subgroup-rows';
import { summarisedResults } from './summarised-results';
import { placeVoid, sizesBeforeVoid, withoutVoid } from './void-results';

/** A stage's points. It is empty if a nominal size leaves out all its subgroups. */
export interface Span extends StagePlace {
  name: string;
  start: number;
  end: number;
}

export const hasPoints = ({ start, end }: Span): boolean => end > start;

/** The data as it will be charted. The points' `z` is filled in once each stage has its target and sigma. */
export interface Subgroups extends Pick<
  Analysis,
  | 'variable'
  | 'unit'
  | 'isUnitOfRows'
  | 'points'
  | 'observations'
  | 'voidResults'
  | 'warnings'
  | 'transform'
  | 'beside'
> {
  spreads: Spreads;
  ratio?: Ratio;
  spans: Span[];
  /** All the subgroups of the table, charted or not. */
  grouping: Grouping;
}

export function resultColumns(table: Table, { values }: DataRoles): NumericColumn[] {
  if (values.length === 0) throw new Refusal('There are no numbers to chart: choose a column of results.');
  const columns = values.map((name) => {
    const column = namedColumn(table, name);
    return holdsPassFail(column) ? asFailures(table, column) : numberColumn(table, name);
  });
  const names = columns.map((column) => column.name);
  const repeated = names.find((name, place) => names.indexOf(name) < place);
  if (repeated !== undefined) throw new Refusal(`The results column "${repeated}" is named twice.`);
  return columns;
}

function spansOf({ stageStarts }: Grouping, subgroup: Int32Array): Span[] {
  const starts = stageStarts.map(({ start }) => bisectLeft(subgroup, start + 1));
  const usualName = (place: number): string => (stageStarts.length === 1 ? 'All data' : `Stage ${place + 1}`);
  return stageStarts.map((stage, place) => ({
    ...stage,
    name: (stage.name ?? `From subgroup ${stage.start + 1}`) || usualName(place),
    start: starts[place],
    end: starts[place + 1] ?? subgroup.length,
  }));
}

function only(numbers: Int32Array, grouping: Grouping): Grouping {
  const pick = (rows: Int32Array): Int32Array =>
    rows.length ? numbers.map((number) => rows[number - 1]) : rows;
  const { firstRow, lastRow, keyRow } = grouping;
  return { ...grouping, firstRow: pick(firstRow), lastRow: pick(lastRow), keyRow: pick(keyRow) };
}

/** The numbers of the subgroups to chart. */
function chartedNumbers(n: Int32Array, { nominalSize, allSizes }: DataRoles, warnings: string[]): Int32Array {
  const all = new Int32Array(n.length);
  for (let index = 0; index < all.length; index++) all[index] = index + 1;
  if (nominalSize === null || allSizes) return all;
  const others = all.filter((number) => n[number - 1] !== nominalSize);
  if (others.length === all.length) {
    const sizes = [...new Set(n)].filter(Boolean).sort((a, b) => a - b);
    throw new Refusal(
      `No subgroup has the nominal size of ${nominalSize}. Their sizes are: ${listed(sizes)}.`,
    );
  }
  if (others.length > 0) {
    warnings.push(
      `${counted(others.length, 'subgroup is', 'subgroups are')} left out for not having the nominal size ` +
        `of ${nominalSize}: ${listed([...others.subarray(0, 10)], others.length)}.`,
    );
  }
  return all.filter((number) => n[number - 1] === nominalSize);
}

function sizeFlags(n: Int32Array, nominalSize: number | null): Uint8Array {
  const flags = new Uint8Array(n.length);
  if (nominalSize !== null)
    n.forEach((size, index) => (flags[index] = size && size !== nominalSize ? ODD_SIZE : 0));
  return flags;
}

export function subgroupsOf(table: Table, roles: DataRoles): Subgroups {
  const { columns, cells: voidCells } = withoutVoid(table, resultColumns(table, roles), roles.voids);
  const variable = listed(columns.map((column) => column.name));
  const read = (rows: Grouping): Results =>
    roles.summary
      ? summarisedResults(table, columns[0], roles.summary, rows)
      : rawResults(table, columns, rows);
  const whole = subgroupRows(table, roles);
  let grouping = whole;
  let results = read(grouping);
  if (!results.n.some(Boolean)) {
    const isVoid = voidCells.some(({ row }) => whole.rows.has(row));
    throw new Refusal(
      isVoid ? 'Every result would be void.' : `There are no numbers to chart in ${variable}.`,
    );
  }
  const total = results.n.length;
  const { warnings } = grouping;
  const subgroup = chartedNumbers(sizesBeforeVoid(results.n, whole, voidCells), roles, warnings);
  if (subgroup.length < total) {
    grouping = only(subgroup, grouping);
    results = read(grouping);
  }
  const { n, mean, observations, spreads } = results;
  const points: Points = {
    count: n.length,
    subgroup,
    firstRow: grouping.firstRow,
    lastRow: grouping.lastRow,
    rowIds: table.rowIds,
    n,
    mean,
    z: new Float64Array(n.length),
    flags: sizeFlags(n, roles.nominalSize),
    labels: labelsOf(table, roles, grouping),
  };
  const { unit, warnings: ofUnits } = chartUnit(table, columns, whole);
  return {
    variable,
    unit,
    isUnitOfRows: unit !== null && !columns[0].unit,
    points,
    observations,
    voidResults: placeVoid(points, whole.rows, voidCells),
    spreads,
    spans: spansOf(grouping, subgroup),
    grouping: whole,
    warnings: [...warnings, ...ofUnits],
  };
}

import { parseOrRefuse, Refusal } from '@shared/refusal';
import { rowIdAt } from '@shared/row-ids';
import { dataRolesSchema, type DataRoles } from '@shared/schema/chart-settings';
import type { SavedScheme } from '@shared/schema/saved-scheme';
import { findColumn, type Table } from '@shared/table';
import { listed } from '@shared/phrases';
import { namedColumn } from '../engine/charts/columns';
import { subgroupRows } from '../engine/charts/subgroup-rows';
import { rejoinNames } from '../import/column-names';
import { guessRoles } from '../import/guess-roles';
import { mayNameSubstance } from '../import/replicates';
import { resultColumns } from '../import/result-columns';
import type { DataOptions } from './chart-options';
import { given, refuseGiven } from './option-values';

/** The columns named for anything but the results. */
export function otherColumns(options: DataOptions): string[] {
  const { subgroup, label, stage, nColumn, sdColumn, rangeColumn, where = [] } = options;
  const names = [
    subgroup,
    label,
    stage,
    nColumn,
    sdColumn,
    rangeColumn,
    ...(options.each ?? []),
    typeof options.outOf === 'string' ? options.outOf : undefined,
    options.levels,
    options.run,
    ...where.map(({ column }) => column),
  ];
  return names.filter((name) => name !== undefined);
}

function namesLayout({ subgroup, size, nColumn }: DataOptions): boolean {
  return (subgroup ?? size ?? nColumn) !== undefined;
}

/** Only the results are guessed. Grouping changes every number, so a likely one is pointed out, not assumed. */
function guessedRoles(table: Table, options: DataOptions, warnings: string[]): Partial<DataRoles> {
  const taken = otherColumns(options).map((name) => findColumn(table, name));
  const free = { ...table, columns: table.columns.filter((column) => !taken.includes(column)) };
  const guess = guessRoles(free);
  if (guess.values.length === 0)
    throw new Refusal('There are no numbers to chart: no column holds numeric results.');
  const passedOver = resultColumns(free)
    .map(({ name }) => name)
    .filter((name) => !guess.values.includes(name));
  if (passedOver.length > 0) {
    warnings.push(
      `The results were taken from ${listed(guess.values)}, not from ${listed(passedOver)}. To chart others, name them with --values.`,
    );
  }
  if (guess.values.length > 1 && guess.values.some(mayNameSubstance)) {
    warnings.push(
      `${listed(guess.values)} were taken for replicates, because they agree. If they are different quantities, name one with --values.`,
    );
  }
  if (guess.subgroup && !namesLayout(options)) {
    warnings.push(
      `Each row is charted by itself. If "${guess.subgroup}" marks subgroups, name it with --subgroup.`,
    );
  }
  return { values: guess.values, summary: namesLayout(options) ? null : guess.summary };
}

/** The roles that a workbook starts with: those of a scheme file where the table has its columns, or a guess. */
export function startingRoles(
  table: Table,
  options: DataOptions,
  saved: SavedScheme | null,
  warnings: string[],
): DataRoles {
  const has = (name: string): boolean => findColumn(table, name) !== undefined;
  const ofScheme = rejoinNames(saved?.values ?? [], table.columns);
  const values = options.values
    ? rejoinNames(options.values, table.columns)
    : ofScheme.every(has)
      ? ofScheme
      : [];
  const roles = dataRolesSchema.parse({});
  Object.assign(roles, values.length > 0 ? { values } : guessedRoles(table, options, warnings));
  if (!options.values && values.length === 0 && ofScheme.length > 0) {
    warnings.push(
      `The scheme is for ${ofScheme.join(', ')}, which the table lacks; ${roles.values.join(', ')} is charted.`,
    );
  }
  if (!saved || roles.values.length > 1 || roles.summary || namesLayout(options)) return roles;
  if (saved.subgroup === null) return { ...roles, size: saved.size };
  if (has(saved.subgroup)) return { ...roles, subgroup: saved.subgroup };
  warnings.push(
    `The scheme has subgroups by "${saved.subgroup}", which the table lacks; each row is charted by itself.`,
  );
  return roles;
}

function withStageStarts(
  table: Table,
  roles: DataRoles,
  starts: NonNullable<DataOptions['stageAt']>,
): DataRoles {
  const stageStarts: DataRoles['stageStarts'] = [];
  // One at a time, because a boundary ends a subgroup, and the numbers must be those of the finished chart.
  for (const { subgroup, name } of starts.toSorted((a, b) => a.subgroup - b.subgroup)) {
    const { firstRow } = subgroupRows(table, { ...roles, stageStarts });
    if (subgroup < 1 || subgroup > firstRow.length) {
      throw new Refusal(
        `--stage-at ${subgroup} is outside the data, which has subgroups 1 to ${firstRow.length}.`,
      );
    }
    stageStarts.push({ row: rowIdAt(table, firstRow[subgroup - 1]), name });
  }
  return { ...roles, stageStarts };
}

/** `base` with the data options laid over it. Naming a layout replaces the whole of the old one. */
export function rolesFrom(options: DataOptions, table: Table, base: DataRoles): DataRoles {
  const { subgroup, size, label, stage, where, nColumn, sdColumn, rangeColumn, nominalSize, allSizes } =
    options;
  if (nColumn === undefined)
    refuseGiven(options, ['sdColumn', 'rangeColumn'], 'needs --n-column, the subgroup sizes');
  const values = options.values && rejoinNames(options.values, table.columns);
  const summary = nColumn === undefined ? undefined : { n: nColumn, sd: sdColumn, range: rangeColumn };
  const replacesLayout = namesLayout(options) || (values?.length ?? 0) > 1;
  const roles = parseOrRefuse(dataRolesSchema, {
    ...base,
    ...(replacesLayout && { subgroup: null, size: null, summary: null }),
    ...given({
      values,
      subgroup,
      size,
      summary,
      outOf: options.outOf,
      label,
      stage,
      filters: where,
      nominalSize,
      allSizes,
    }),
  });
  // A saved project then names its columns as the table spells them.
  const spelt = (name: string | null): string | null =>
    name === null ? null : namedColumn(table, name).name;
  roles.values = roles.values.map((name) => namedColumn(table, name).name);
  for (const role of ['subgroup', 'label', 'stage'] as const) roles[role] = spelt(roles[role]);
  if (typeof roles.outOf === 'string') roles.outOf = spelt(roles.outOf);
  return options.stageAt ? withStageStarts(table, roles, options.stageAt) : roles;
}

import { unlessRefused } from '@shared/refusal';
import { typedSettingsSchema, type ChartSettings, type TypedSettings } from '@shared/schema/chart-settings';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { caution, type ReadingNote } from '@shared/schema/reading-note';
import { STANDARD_FIELDS } from '@shared/schema/stage-standards';
import { tidyRanges } from '@shared/schema/subgroup-ranges';
import { cellText, findColumn, type Column, type Table } from '@shared/table';
import { greatest, range } from 'd3-array';
import { z } from 'zod';
import { subgroupsOf } from '../../engine/charts/subgroups';
import { withTyped } from '../../engine/charts/typed-settings';
import { byId } from '../../project/create';
import { noteOfFormat1 } from './format-1-notes';

// Format 1 held rows by position, which serves as their first identity. It held baselines, exclusions and the
// V-mask's origin by subgroup number, and targets and sigmas in the order of the stages.

/** Format 1 could itself write a number past its limit, in a range that meant "to the end". */
const subgroupNumber = z.number().transform((number) => Math.min(number, 100_000_000));
const ranges = z
  .array(z.tuple([subgroupNumber, subgroupNumber]))
  .pipe(typedSettingsSchema.shape.exclude.unwrap());

const chartSchema = z
  .looseObject({
    settings: z
      .looseObject({
        estimation: typedSettingsSchema
          .omit({ origin: true })
          .extend({ estimateFrom: ranges.optional(), exclude: ranges.optional() })
          .loose()
          .prefault({}),
        mask: typedSettingsSchema.pick({ origin: true }).loose().prefault({}),
      })
      .prefault({}),
  })
  .transform((chart) => {
    const { target, sigma, estimateFrom, exclude, ...estimation } = chart.settings.estimation;
    const { origin, ...mask } = chart.settings.mask;
    const typed: TypedSettings = { target, sigma, estimateFrom, exclude, origin };
    return { typed, rest: { ...chart, settings: { ...chart.settings, estimation, mask } } };
  });

const datasetSchema = z
  .looseObject({ warnings: z.array(z.string()).default([]) })
  .transform(({ warnings, ...dataset }) => ({ ...dataset, notes: warnings.map(noteOfFormat1) }));

/** Parts a stored project into what format 2 reads as it is, and each chart's settings that go by position. */
export const format1Schema = z
  .looseObject({ charts: z.array(chartSchema).default([]), datasets: z.array(datasetSchema) })
  .transform((stored) => ({
    rest: { ...stored, charts: stored.charts.map(({ rest }) => rest) },
    typed: stored.charts.map(({ typed }) => typed),
  }));

/** A list that no longer fitted the stages left its chart undrawn. A short one is that of the lots before a new one. */
function withMisfitList(table: Table, settings: ChartSettings, typed: TypedSettings): ChartSettings {
  const spans = unlessRefused(() => subgroupsOf(table, settings.data).spans) ?? [];
  const [[field, values]] = Object.entries(typed) as [string, unknown[]][];
  if (values.length > spans.length) return settings;
  const padded = spans.map((_, place) => values[place] ?? null);
  const { data, estimation } = withTyped(table, settings, { [field]: padded });
  const known = new Set(spans.slice(0, values.length).map(({ lot }) => lot));
  const standards = estimation.standards.filter(({ stage }) => 'row' in stage || known.has(stage.value));
  return { ...settings, data, estimation: { ...estimation, standards } };
}

function migratedSettings(
  table: Table,
  chart: Chart,
  typed: TypedSettings,
  notes: ReadingNote[],
): ChartSettings {
  const stageStarts = chart.settings.data.stageStarts.map(({ row, name }) => ({
    row,
    name: /^From subgroup \d+$/.test(name ?? '') ? null : name,
  }));
  let settings = { ...chart.settings, data: { ...chart.settings.data, stageStarts } };
  const tried = (part: TypedSettings): ChartSettings | null =>
    unlessRefused(() => withTyped(table, settings, part));
  for (const field of STANDARD_FIELDS) {
    const values = typed[field] ?? [];
    const fitted = tried({ [field]: values });
    settings = fitted ?? withMisfitList(table, settings, { [field]: values });
    if (!fitted) {
      const all = values.map((value) => value ?? 'estimated').join(', ');
      notes.push(
        caution(
          `The ${field}s of ${chart.name} (${all}) did not fit its stages. Check the ${field} of each.`,
        ),
      );
    }
  }
  for (const key of ['estimateFrom', 'exclude'] as const) {
    const subgroups = tidyRanges(typed[key] ?? []);
    const waiting = { ...settings.estimation, [key]: { rows: [], awaited: subgroups } };
    settings = tried({ [key]: subgroups }) ?? { ...settings, estimation: waiting };
  }
  return tried({ origin: typed.origin }) ?? settings;
}

/** The column as it was read: by its letters or its name, or else the one whose cells are most like its own. */
function columnAsRead(column: Column, table: Table, asRead: Table, readRows: number[]): Column | undefined {
  if (column.sourceColumn)
    return asRead.columns.find(({ sourceColumn }) => sourceColumn === column.sourceColumn);
  const isShared = (other: Column, row: number): boolean =>
    readRows[row] >= 0 &&
    cellText(column, row) !== '' &&
    cellText(column, row) === cellText(other, readRows[row]);
  const shared = (other: Column): number => readRows.filter((_, row) => isShared(other, row)).length;
  const renamed = asRead.columns.filter((other) => !other.sourceColumn && !findColumn(table, other.name));
  const likeliest = greatest(renamed, shared);
  const isAlike = likeliest && shared(likeliest) > table.rowCount / 2;
  return findColumn(asRead, column.name) ?? (isAlike ? likeliest : undefined);
}

/** Format 1 tied a row to the row as read by their number in the sheet, and a column by its letters. */
function migratedDataset(dataset: Dataset): Dataset {
  const { table, asRead } = dataset;
  if (!asRead) return dataset;
  const positionAt = new Map(Array.from(table.sourceRows, (number, position) => [number, position]));
  let nextRowId = table.rowCount;
  const readIds = asRead.sourceRows.map((number) => positionAt.get(number) ?? nextRowId++);
  const readRows = range(table.rowCount).fill(-1);
  readIds.forEach((id, row) => id < table.rowCount && (readRows[id] = row));
  const columns = table.columns.map((column) => {
    const { name } = columnAsRead(column, table, asRead, readRows) ?? column;
    return name === column.name ? column : { ...column, sourceName: name };
  });
  const rowIds = Uint32Array.from(range(table.rowCount));
  return {
    ...dataset,
    table: { ...table, columns, rowIds, nextRowId },
    asRead: { ...asRead, rowIds: readIds, nextRowId },
  };
}

export function fromFormat1(project: Project, typed: TypedSettings[]): Project {
  const datasets = project.datasets.map((dataset) => ({
    ...migratedDataset(dataset),
    notes: [...dataset.notes],
  }));
  const charts = project.charts.map((chart, place) => {
    const { table, notes } = byId(datasets, chart.datasetId);
    return { ...chart, settings: migratedSettings(table, chart, typed[place], notes) };
  });
  return { ...project, datasets, charts };
}

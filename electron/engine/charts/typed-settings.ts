import { counted, listed } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { rowIdAt } from '@shared/row-ids';
import type { ChartSettings, TypedSettings } from '@shared/schema/chart-settings';
import {
  entered,
  findStandards,
  STANDARD_FIELDS,
  withStandards,
  withValueForAll,
  type StandardField,
} from '@shared/schema/stage-standards';
import { NO_VALUES } from '@shared/schema/standards';
import type { Table } from '@shared/table';
import { choiceOfSubgroups } from './row-choices';
import { subgroupRows } from './subgroup-rows';
import { hasPoints, subgroupsOf } from './subgroups';

/** A list may count the stages that a nominal size leaves out, or not. */
function withList(
  table: Table,
  settings: ChartSettings,
  field: StandardField,
  values: (number | null)[],
): ChartSettings {
  if (values.length <= 1) return withValueForAll(settings, field, values[0] ?? null);
  const cleared = withValueForAll(settings, field, null);
  const stages = findStandards(subgroupsOf(table, settings.data).spans, cleared.estimation.standards);
  const charted = stages.filter(hasPoints);
  const given = values.length === stages.length ? stages : charted;
  if (values.length !== given.length) {
    const names = charted.length > 1 ? ` (${listed(charted.map(({ name }) => `"${name}"`))})` : '';
    throw new Refusal(
      `The list has ${counted(values.length, field)}, but the data has ${counted(charted.length, 'stage')}${names}. ` +
        `Give one ${field} for all stages, or one for each.`,
    );
  }
  const valueOf = new Map(given.map((stage, place) => [stage, values[place]]));
  return withStandards(cleared, stages, (stage) => ({
    ...NO_VALUES,
    ...stage.standard,
    ...entered(field, valueOf.get(stage) ?? null),
  }));
}

function originRow(table: Table, settings: ChartSettings, origin: number | null): number | null {
  if (origin === null) return null;
  const { points } = subgroupsOf(table, settings.data);
  const index = points.subgroup.indexOf(origin);
  if (index >= 0) return rowIdAt(table, points.firstRow[index]);
  const last = points.subgroup[points.count - 1];
  const reason = origin > last ? `the chart ends at subgroup ${last}` : 'it is not of the nominal size';
  throw new Refusal(`The origin of the V-mask cannot be at subgroup ${origin}: ${reason}.`);
}

/** People count subgroups and stages, and the record names rows and lots: this turns the one into the other. */
export function withTyped(table: Table, base: ChartSettings, typed: TypedSettings): ChartSettings {
  let settings = base;
  for (const field of STANDARD_FIELDS) {
    const values = typed[field];
    if (values) settings = withList(table, settings, field, values);
  }
  for (const key of ['estimateFrom', 'exclude'] as const) {
    const subgroups = typed[key];
    if (!subgroups) continue;
    const choice =
      subgroups.length === 0
        ? { rows: [], awaited: [] }
        : choiceOfSubgroups(table, subgroupRows(table, settings.data), subgroups);
    settings = { ...settings, estimation: { ...settings.estimation, [key]: choice } };
  }
  if (typed.origin === undefined) return settings;
  return { ...settings, mask: { ...settings.mask, origin: originRow(table, settings, typed.origin) } };
}

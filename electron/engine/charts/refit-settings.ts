import { Refusal } from '@shared/refusal';
import type { ChartSettings, DataRoles, Estimation, SubgroupRanges } from '@shared/schema/chart-settings';
import type { ChartKind } from '@shared/schema/scheme';
import { KIND_NAMES } from '@shared/results/signals';
import { rangesText, tidyRanges } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { bisectLeft, bisectRight } from 'd3-array';
import { analyse } from './analyse';
import { commonSize } from './stages';
import { subgroupRows, type Grouping } from './subgroup-rows';
import { subgroupsOf, type Subgroups } from './subgroups';

/** Settings being fitted to new data roles, and a sentence for each change that the user did not ask for. */
export interface Refit {
  settings: ChartSettings;
  notes: string[];
}

function unlessRefused<Value>(compute: () => Value): Value | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

/** The subgroups that now hold the rows that these held. */
function renumbered(ranges: SubgroupRanges, before: Grouping, after: Grouping): SubgroupRanges {
  const known = before.firstRow.length;
  const past = (subgroup: number): number => after.firstRow.length + subgroup - known;
  const moved = ranges.map(([first, last]): [number, number] => [
    first > known ? past(first) : bisectLeft(after.lastRow, before.firstRow[first - 1]) + 1,
    last > known ? past(last) : bisectRight(after.firstRow, before.lastRow[last - 1]),
  ]);
  return tidyRanges(moved.filter(([first, last]) => first <= last));
}

function followRows({ settings: { estimation }, notes }: Refit, before: Grouping, after: Grouping): void {
  const names = { estimateFrom: 'subgroups to estimate from', exclude: 'excluded subgroups' } as const;
  for (const key of ['estimateFrom', 'exclude'] as const) {
    const was = rangesText(tidyRanges(estimation[key]));
    estimation[key] = renumbered(estimation[key], before, after);
    const now = rangesText(estimation[key]);
    if (now !== was)
      notes.push(now ? `The ${names[key]} are now ${now}.` : `The list of ${names[key]} is cleared.`);
  }
}

const stageRows = ({ spans, points }: Subgroups): number[] =>
  spans.filter(({ start, end }) => end > start).map(({ start }) => points.firstRow[start]);

/** Each stage takes the entered values of the stage in which its first row used to lie. */
function followStages(
  { settings: { estimation }, notes }: Refit,
  before: Subgroups | null,
  after: Subgroups,
): void {
  const oldRows = before ? stageRows(before) : [];
  const newRows = stageRows(after);
  for (const key of ['target', 'sigma'] as const) {
    const list = estimation[key];
    if (list.length < 2 || list.length === newRows.length) continue;
    estimation[key] = newRows.map((row) => list[Math.max(0, bisectRight(oldRows, row) - 1)] ?? null);
    if (list.some((value) => value !== null))
      notes.push(`The stages have changed: check the ${key} of each.`);
  }
}

function fitKinds({ settings, notes }: Refit, { points, spreads }: Subgroups): void {
  const isIndividuals = !points.n.some((size) => size > 1);
  const ofSpread: ChartKind[] = isIndividuals
    ? ['moving-range']
    : (['range', 'sd'] as const).filter((kind) => spreads[kind]());
  const fitting = (kind: ChartKind): ChartKind => {
    if (!['range', 'sd', 'moving-range'].includes(kind) || ofSpread.includes(kind)) return kind;
    const other = ofSpread[0] ?? 'xbar';
    notes.push(
      `The ${KIND_NAMES[kind]} chart does not suit this data, and gives way to the ${KIND_NAMES[other]} chart.`,
    );
    return other;
  };
  settings.scheme.kind = fitting(settings.scheme.kind);
  settings.companions = [...new Set(settings.companions.map(fitting))];
  const methods: Estimation['sigmaMethod'][] = isIndividuals
    ? ['moving-range', 'range', 'overall']
    : [
        ...(spreads.range() ? (['range'] as const) : []),
        ...(spreads.sd() ? (['sd', 'pooled', 'overall'] as const) : []),
      ];
  if (!['auto', ...methods].includes(settings.estimation.sigmaMethod)) {
    settings.estimation.sigmaMethod = 'auto';
    notes.push('The method for sigma does not suit this data, and is now automatic.');
  }
}

function fitUnits(
  { settings, notes }: Refit,
  table: Table,
  before: ChartSettings,
  { points, spans }: Subgroups,
): void {
  const hasOneSize =
    settings.data.nominalSize !== null || spans.every((span) => commonSize(points, span) !== null);
  if (hasOneSize || !(settings.dataUnits || settings.parametersInDataUnits)) return;
  const ran = settings.parametersInDataUnits
    ? unlessRefused(() => analyse(table, before))?.stages.at(-1)?.scheme
    : null;
  if (ran) Object.assign(settings.scheme, { k: ran.k, h: ran.h, headStart: ran.headStart });
  settings.dataUnits = settings.parametersInDataUnits = false;
  notes.push('The subgroup sizes now differ, so the chart, k and h are in standard errors.');
}

/**
 * The settings with other data roles, and with all that depended on the old roles made to fit,
 * so that a change of layout, filter or stages is one edit. Refuses roles that give no subgroups.
 */
export function refitSettings(table: Table, before: ChartSettings, data: DataRoles): Refit {
  const refit: Refit = { settings: structuredClone({ ...before, data }), notes: [] };
  const { settings, notes } = refit;
  const { nominalSize } = data;
  const anySize = subgroupsOf(table, { ...data, nominalSize: null });
  if (
    nominalSize !== null &&
    nominalSize === before.data.nominalSize &&
    !anySize.points.n.includes(nominalSize)
  ) {
    Object.assign(settings.data, { nominalSize: null, allSizes: false });
    notes.push(`No subgroup has the nominal size of ${nominalSize} any more, so it is cleared.`);
  }
  const after = settings.data.nominalSize === null ? anySize : subgroupsOf(table, settings.data);
  const oldRows = unlessRefused(() => subgroupRows(table, before.data));
  if (oldRows) followRows(refit, oldRows, subgroupRows(table, data));
  if (!after.points.subgroup.includes(settings.mask.origin ?? 0)) settings.mask.origin = null;
  followStages(
    refit,
    unlessRefused(() => subgroupsOf(table, before.data)),
    after,
  );
  fitKinds(refit, after);
  fitUnits(refit, table, before, after);
  return refit;
}

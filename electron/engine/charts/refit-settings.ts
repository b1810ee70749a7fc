import { KINDS } from '@shared/kinds/kinds';
import { withKind } from '@shared/kinds/with-kind';
import { unlessRefused } from '@shared/refusal';
import type { ChartSettings, DataRoles, Estimation } from '@shared/schema/chart-settings';
import type { ChartKind } from '@shared/schema/scheme';
import { rangesText } from '@shared/schema/subgroup-ranges';
import type { Table } from '@shared/table';
import { findStandards, withStandards } from '@shared/schema/stage-standards';
import { bisectRight } from 'd3-array';
import { analyse } from './analyse';
import { fittingKind } from './kind-needs';
import { commonSize } from './stages';
import { numberedChoices, withArrivals } from './row-choices';
import { hasPoints, subgroupsOf, type Subgroups } from './subgroups';

/** Settings being fitted to new data roles, and a sentence for each change that the user did not ask for. */
export interface Refit {
  settings: ChartSettings;
  notes: string[];
}

/** The rows stay chosen, but their subgroup numbers may differ, or the chart may no longer hold any of them. */
function fitChoices(
  { settings, notes }: Refit,
  table: Table,
  before: Subgroups | null,
  after: Subgroups,
): void {
  const { estimation } = settings;
  const names = { estimateFrom: 'subgroups to estimate from', exclude: 'excluded subgroups' } as const;
  for (const key of ['estimateFrom', 'exclude'] as const) {
    // A chart that had no subgroups could only wait for them.
    if (!before && estimation[key].rows.length === 0)
      estimation[key] = withArrivals(table, after.grouping, estimation[key], after.grouping.firstRow.length);
    const now = rangesText(numberedChoices(table, after.grouping, estimation)[key]);
    const was = before ? rangesText(numberedChoices(table, before.grouping, estimation)[key]) : now;
    if (now === '' && key === 'estimateFrom') estimation[key] = { rows: [], awaited: [] };
    if (now !== was)
      notes.push(now ? `The ${names[key]} are now ${now}.` : `The list of ${names[key]} is cleared.`);
  }
}

/** Under another stage column, a stage with no standard takes that of the stage in which its first row used to lie. */
function fitStandards(refit: Refit, was: ChartSettings, before: Subgroups | null, after: Subgroups): void {
  const { data, estimation } = refit.settings;
  const startRows = new Set(data.stageStarts.map(({ row }) => row));
  estimation.standards = estimation.standards.filter(
    ({ stage }) => !('row' in stage) || startRows.has(stage.row),
  );
  if (!before || data.stage === was.data.stage || estimation.standards.length === 0) return;
  const earlier = findStandards(before.spans, was.estimation.standards).filter(hasPoints);
  const firstRows = earlier.map(({ start }) => before.points.firstRow[start]);
  const stages = findStandards(after.spans, estimation.standards).filter(hasPoints);
  const fitted = withStandards(refit.settings, stages, ({ standard, start }) => {
    const place = Math.max(0, bisectRight(firstRows, after.points.firstRow[start]) - 1);
    return standard ?? earlier[place].standard;
  });
  Object.assign(refit.settings, fitted);
  refit.notes.push('The stages have changed: check the target and sigma of each.');
}

function fitKinds({ settings, notes }: Refit, { points, spreads }: Subgroups): void {
  const isIndividuals = !points.n.some((size) => size > 1);
  const fitting = (kind: ChartKind): ChartKind => {
    const other = fittingKind(kind, { points, spreads });
    if (other === kind) return kind;
    notes.push(
      `The ${KINDS[kind].name} chart does not suit this data, and gives way to the ${KINDS[other].name} chart.`,
    );
    return other;
  };
  Object.assign(settings, withKind(settings, fitting(settings.scheme.kind)));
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
  const earlier = unlessRefused(() => subgroupsOf(table, before.data));
  fitChoices(refit, table, earlier, after);
  fitStandards(refit, before, earlier, after);
  fitKinds(refit, after);
  fitUnits(refit, table, before, after);
  return refit;
}

import { isDeepStrictEqual } from 'node:util';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Change, Chart, Project } from '@shared/schema/project';
import type { Scheme } from '@shared/schema/scheme';
import { rulesText } from '@shared/wording/rule-wording';
import { positionOf } from '@shared/row-ids';
import type { Table } from '@shared/table';
import { attachmentsOf } from './attachments';
import { byId } from './create';
import { rowNumber, settingsByRow, type Watched } from './watched-rows';

/** A chart takes its rate and sample size from its data. */
type Logged = Exclude<keyof Scheme, 'rate' | 'sampleSize'>;

const SCHEME_NAMES: Record<Logged, string> = {
  kind: 'Kind of chart',
  k: 'k',
  h: 'h',
  headStart: 'Head start',
  sides: 'Sides',
  restart: 'Restart',
  limits: 'Start-up limits',
  z: 'z',
  psi: 'ψ',
  holdFirst: 'First limit held',
  lambda: 'λ',
  width: 'Width L',
  ewmaLimits: 'EWMA limits',
  detect: 'Value to detect',
  laney: 'Laney’s correction',
};

const pairsText = (record: object | null): string =>
  Object.entries(record ?? {})
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name} ${value}`)
    .join(', ');

function loggedSettings(settings: ChartSettings): Record<string, string | number | boolean | null> {
  const { data, estimation, scheme, runsTests } = settings;
  const schemeKeys = Object.keys(SCHEME_NAMES) as Logged[];
  return {
    'Result columns': data.values.join(', '),
    'Subgroup column': data.subgroup,
    'Subgroup size': data.size,
    'Summary columns': pairsText(data.summary),
    'Out of': data.outOf,
    Transform: settings.transform.kind,
    'Box-Cox λ': settings.transform.lambda ?? 'estimated',
    'Stage column': data.stage,
    'Level column': data.level,
    'Run column': data.run,
    'Rows charted': data.filters.map(({ column, value }) => `${column} is ${value}`).join(', '),
    'Nominal size': data.nominalSize,
    'All sizes': data.allSizes,
    Target: estimation.target ?? 'estimated',
    Sigma: estimation.sigma ?? 'estimated',
    'Sigma method': estimation.sigmaMethod,
    ...Object.fromEntries(schemeKeys.map((key) => [SCHEME_NAMES[key], scheme[key]])),
    'k and h in data units': settings.parametersInDataUnits,
    'V-mask error rates': pairsText(settings.mask.errorRates),
    'Companion charts': settings.companions.join(', '),
    'Runs tests': rulesText(runsTests) || 'none',
    Specification: pairsText(settings.specification),
  };
}

function inWords(value: unknown): string {
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? '');
}

/** `now` is the table after the change, which tells a remark that was removed from one that went with its row. */
function watched(chart: Chart, table: Table, now: Table): Map<string, Watched> {
  const plain = Object.entries({ Name: chart.name, ...loggedSettings(chart.settings) });
  const attachments = attachmentsOf(chart).map(({ id, kind, row, text }): [string, Watched] => {
    const what =
      positionOf(now, row) < 0 ? `${kind} removed with its row` : `${kind} on row ${rowNumber(table, row)}`;
    return [id, { what, value: text, text: () => text }];
  });
  return new Map([
    ...plain.map(([what, value]): [string, Watched] => [what, { what, value, text: () => inWords(value) }]),
    ...settingsByRow(table, chart.settings),
    ...attachments,
  ]);
}

function differences(subject: string, before: Map<string, Watched>, after: Map<string, Watched>): Change[] {
  return [...new Map([...before, ...after])].flatMap(([key, { what, absent = '' }]) => {
    const [was, now] = [before.get(key), after.get(key)];
    if (isDeepStrictEqual(was?.value, now?.value)) return [];
    const [from, to] = [was?.text() ?? absent, now?.text() ?? absent];
    return from === to ? [] : { subject, what, from, to };
  });
}

/** What changed in the charts, of all that bears on their numbers or their record. Formatting is not logged. */
export function chartChanges(before: Project, after: Project): Change[] {
  const earlier = new Map(before.charts.map((chart) => [chart.id, chart]));
  const changes = after.charts.flatMap((chart) => {
    const was = earlier.get(chart.id);
    earlier.delete(chart.id);
    if (!was) return [{ subject: chart.name, what: 'Chart added', from: '', to: '' }];
    if (was === chart) return [];
    const oldTable = byId(before.datasets, was.datasetId).table;
    const { table } = byId(after.datasets, chart.datasetId);
    return differences(chart.name, watched(was, oldTable, table), watched(chart, table, table));
  });
  const removed = [...earlier.values()];
  return [
    ...changes,
    ...removed.map(({ name }) => ({ subject: name, what: 'Chart deleted', from: '', to: '' })),
  ];
}

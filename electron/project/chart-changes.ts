import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Change, Chart, Project } from '@shared/schema/project';
import type { Scheme } from '@shared/schema/scheme';
import { acknowledgementText } from '@shared/results/signals';
import { rangesText } from '@shared/schema/subgroup-ranges';

const SCHEME_NAMES: Record<keyof Scheme, string> = {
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
};

const enteredText = (values: (number | null)[]): string =>
  values.map((value) => value ?? 'estimated').join(', ') || 'estimated';

const pairsText = (record: object | null): string =>
  Object.entries(record ?? {})
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name} ${value}`)
    .join(', ');

function loggedSettings(settings: ChartSettings): Record<string, string | number | boolean | null> {
  const { data, estimation, scheme, runsTests } = settings;
  const schemeKeys = Object.keys(SCHEME_NAMES) as (keyof Scheme)[];
  return {
    'Result columns': data.values.join(', '),
    'Subgroup column': data.subgroup,
    'Subgroup size': data.size,
    'Summary columns': pairsText(data.summary),
    'Stage column': data.stage,
    'Rows charted': data.filters.map(({ column, value }) => `${column} is ${value}`).join(', '),
    'Stage starts': data.stageStarts.map(({ row, name }) => `${name} at row ${row + 1}`).join(', '),
    'Nominal size': data.nominalSize,
    'All sizes': data.allSizes,
    Target: enteredText(estimation.target),
    Sigma: enteredText(estimation.sigma),
    'Sigma method': estimation.sigmaMethod,
    'Estimated from': rangesText(estimation.estimateFrom) || 'all',
    Exclusions: rangesText(estimation.exclude),
    ...Object.fromEntries(schemeKeys.map((key) => [SCHEME_NAMES[key], scheme[key]])),
    'k and h in data units': settings.parametersInDataUnits,
    'V-mask error rates': pairsText(settings.mask.errorRates),
    'Companion charts': settings.companions.join(', '),
    'Runs tests': runsTests.set + (runsTests.off.length ? ` without ${runsTests.off.join(', ')}` : ''),
    Specification: pairsText(settings.specification),
    'Restarts after rows': settings.restartAfterRows.map((row) => row + 1).join(', '),
  };
}

function logged(chart: Chart): Map<string, string> {
  const entries = [
    ['Name', chart.name],
    ...Object.entries(loggedSettings(chart.settings)),
    ...chart.notes.map(({ row, text }) => [`Note on row ${row + 1}`, text]),
    ...chart.acknowledgements.map((entry) => [
      `Acknowledgement on row ${entry.row + 1}`,
      acknowledgementText(entry),
    ]),
  ];
  const inWords = (value: unknown): string =>
    typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? '');
  return new Map(entries.map(([what, value]) => [String(what), inWords(value)]));
}

function differences(before: Chart, after: Chart): Change[] {
  const [from, to] = [logged(before), logged(after)];
  return [...new Set([...from.keys(), ...to.keys()])]
    .map((what) => ({ subject: after.name, what, from: from.get(what) ?? '', to: to.get(what) ?? '' }))
    .filter((change) => change.from !== change.to);
}

/** What changed in the charts, of all that bears on their numbers or their record. Formatting is not logged. */
export function chartChanges(before: Project, after: Project): Change[] {
  const earlier = new Map(before.charts.map((chart) => [chart.id, chart]));
  const changes = after.charts.flatMap((chart) => {
    const was = earlier.get(chart.id);
    earlier.delete(chart.id);
    if (!was) return [{ subject: chart.name, what: 'Chart added', from: '', to: '' }];
    return was === chart ? [] : differences(was, chart);
  });
  const removed = [...earlier.values()];
  return [
    ...changes,
    ...removed.map(({ name }) => ({ subject: name, what: 'Chart deleted', from: '', to: '' })),
  ];
}

/** What the charts lost or renumbered when rows of their table moved. Remarks that merely moved are no change. */
export function sideEffects(before: Project, after: Project): Change[] {
  const remarks = ({ notes, acknowledgements }: Chart): string[] => [
    ...notes.map(({ text }) => text),
    ...acknowledgements.map(acknowledgementText),
  ];
  const lost = before.charts.flatMap((chart) => {
    const now = after.charts.find(({ id }) => id === chart.id);
    const kept = new Set(remarks(now ?? chart));
    const gone = remarks(chart).filter((remark) => !kept.has(remark));
    return gone.map((from) => ({ subject: chart.name, what: 'Note removed with its row', from, to: '' }));
  });
  return [...chartChanges(before, after).filter(({ what }) => !/ on row \d+$/.test(what)), ...lost];
}

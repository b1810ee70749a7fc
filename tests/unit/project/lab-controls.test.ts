import { sharedSetupSchema } from '@shared/schema/shared-setup';
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../electron/import/read-table';
import { emptyProject, newDataset, withAdded } from '../../../electron/project/create';
import { guessPlan, tryPlan } from '../../../electron/project/import-plan';
import { manyCharts } from '../../../electron/project/many-charts';
import { Session } from '../../../electron/project/session';
import { setUpCharts } from '../../../electron/project/set-up-charts';

const tableOf = (header, rows) =>
  readTable(Buffer.from([header, ...rows.map((row) => row.join(','))].join('\n'))).table;
const dayOf = (day) => new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10);
const result = (day, level) => (5 * level + Math.sin(day * 7.3)).toFixed(2);

/** `more` gives the cells between the level and the result. */
const exported = (header, more, { analytes = ['Na', 'K'], days = 30 } = {}) =>
  tableOf(
    header,
    range(days).flatMap((day) =>
      analytes.flatMap((analyte) =>
        [1, 2].map((level) => [dayOf(day), analyte, level, ...more(day, analyte), result(day, level)]),
      ),
    ),
  );
const lotOf = (day) => [day < 20 ? 'A17' : 'B42'];

function imported(table, sheet) {
  const dataset = newDataset('export', table);
  return withAdded(
    emptyProject(),
    [dataset],
    tryPlan(emptyProject(), dataset, guessPlan(table), sheet).charts,
  );
}
const namesIn = ({ charts }) => charts.map(({ name }) => name);

describe('an export of controls', () => {
  test.each([
    'Date,Analyte,Level,Lot,Result',
    'Run date,Test name,QC Level,Control lot no.,Value',
    'Datum,Parameter,Niveau,Charge,Messwert',
    'DATE,TEST_CODE,CONTROL_LEVEL,LOT_NUMBER,RESULT',
  ])('is known by its headings: %s', (header) => {
    const [label, analyte, level, stage, value] = header.split(',');
    expect(guessPlan(exported(header, lotOf))).toMatchObject({
      splitBy: [analyte, level],
      labControls: true,
      roles: { values: [value], label, stage, subgroup: null },
    });
  });

  test('makes CUSUMs over Levey-Jennings charts with Westgard rules, by lot even while there is one', () => {
    const project = imported(exported('Date,Analyte,Level,Lot,Result', () => ['A17']));
    expect(namesIn(project)).toEqual(['Na · Level 1', 'Na · Level 2', 'K · Level 1', 'K · Level 2']);
    for (const { settings } of project.charts) {
      expect(settings).toMatchObject({
        scheme: { kind: 'cusum' },
        companions: ['xbar'],
        runsTests: { set: 'westgard' },
        data: { stage: 'Lot' },
      });
    }
  });

  test('takes the lot of the control, not of the reagent', () => {
    const table = exported('Date,Analyte,Level,Reagent lot,QC lot,Result', (day) => ['R1', ...lotOf(day)]);
    expect(guessPlan(table).roles.stage).toBe('QC lot');
  });

  test('is split by instrument only where instruments share an analyte', () => {
    const splitBy = (instrumentOf) =>
      guessPlan(exported('Date,Analyte,Level,Instrument,Result', instrumentOf)).splitBy;
    expect(splitBy((day) => [`C${day % 2}`])).toEqual(['Analyte', 'Level', 'Instrument']);
    expect(splitBy((_, analyte) => [`for ${analyte}`])).toEqual(['Analyte', 'Level']);
  });

  test('is split though it is long and sorted by analyte', () => {
    const rows = range(24_000).map((row) => [row < 12_000 ? 'Na' : 'K', result(row, 1)]);
    expect(guessPlan(tableOf('Analyte,Result', rows)).splitBy).toEqual(['Analyte']);
  });

  test('lots of a product are not controls', () => {
    const rows = range(60).map((row) => [['Assay', 'Water'][row % 2], `L${row >> 1}`, result(row, 1)]);
    expect(guessPlan(tableOf('Test,Lot,Result', rows))).toMatchObject({
      labControls: false,
      roles: { stage: null },
    });
  });
});

test('charts are named after a sheet that alone says what was measured', () => {
  const byLevel = tableOf(
    'Level,Result',
    range(40).map((row) => [1 + (row % 2), result(row, 1)]),
  );
  const column = (name) =>
    tableOf(
      name,
      range(20).map((row) => [result(row, 1)]),
    );
  expect(namesIn(imported(byLevel, 'Urea'))).toEqual(['Urea · Level 1', 'Urea · Level 2']);
  expect(namesIn(imported(column('Result'), 'Urea'))).toEqual(['Urea']);
  expect(namesIn(imported(column('Result'), 'Sheet2'))).toEqual(['Result']);
  expect(namesIn(imported(column('pH'), 'March'))).toEqual(['pH']);
  expect(namesIn(imported(exported('Date,Analyte,Level,Lot,Result', lotOf), 'March'))[0]).toBe(
    'Na · Level 1',
  );
});

test('rules set on one level reach its analyte’s other levels, and nothing else does', () => {
  const session = new Session();
  session.replace(imported(exported('Date,Analyte,Level,Lot,Result', lotOf)));
  const chartIds = [session.project.charts[0].id];
  setUpCharts(session, sharedSetupSchema.parse({ chartIds, companions: [], runsTests: { set: 'none' } }));
  expect(
    session.project.charts.map(({ settings }) => `${settings.runsTests.set} ${settings.companions}`),
  ).toEqual(['none ', 'none xbar', 'westgard xbar', 'westgard xbar']);
});

test('Add Charts adds only what is missing', () => {
  const project = imported(exported('Date,Analyte,Level,Lot,Result', lotOf));
  const request = {
    datasetId: project.datasets[0].id,
    values: ['Result'],
    together: false,
    splitBy: ['Level', 'Analyte'],
    likeChartId: null,
    labControls: true,
  };
  expect(() => manyCharts(project, request)).toThrow('already has all 4 charts');
  expect(manyCharts({ ...project, charts: project.charts.slice(1) }, request)).toMatchObject([
    { name: 'Level 1 · Na', settings: { companions: ['xbar'], data: { stage: 'Lot' } } },
  ]);
});

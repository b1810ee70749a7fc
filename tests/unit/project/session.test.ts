import { afterEach, describe, expect, test, vi } from 'vitest';
import { manyCharts } from '../../../electron/project/many-charts';
import { projectOf, sessionOf, signed } from './tables';

const Result = [10, 10.2, 9.9, 13, 13, 13, 10, 10];
const standard = { estimation: { target: [10], sigma: [1] } };

function change({ session, chart }, mergeKey, mutate) {
  const edited = structuredClone(chart());
  mutate(edited.settings, edited);
  session.updateChart({ label: mergeKey, mergeKey }, edited);
}
const logged = ({ session }) => session.project.log.map(({ what, from, to }) => [what, from, to]);

afterEach(() => vi.useRealTimers());

describe('editing a chart', () => {
  test('logs what changed, and its undo and redo, without ever shortening the log', () => {
    const open = sessionOf({ Result }, standard);
    change(open, 'h', ({ scheme }) => (scheme.h = 4));
    open.session.undo();
    expect(open.chart().settings.scheme.h).toBe(5);
    open.session.redo();
    expect(open.chart().settings.scheme.h).toBe(4);
    expect(logged(open)).toEqual([
      ['h', '5', '4'],
      ['h (undone)', '4', '5'],
      ['h (redone)', '5', '4'],
    ]);
  });

  test('makes one step of the keystrokes in a field, until a pause or a save', () => {
    vi.useFakeTimers();
    const open = sessionOf({ Result }, standard);
    for (const h of [4, 4.7]) change(open, 'h', ({ scheme }) => (scheme.h = h));
    vi.advanceTimersByTime(5000);
    change(open, 'h', ({ scheme }) => (scheme.h = 3));
    open.session.snapshot();
    change(open, 'h', ({ scheme }) => (scheme.h = 3.5));
    expect(logged(open)).toEqual([
      ['h', '5', '4.7'],
      ['h', '4.7', '3'],
      ['h', '3', '3.5'],
    ]);
  });

  test('refuses a change that would break the chart, and leaves the project untouched', () => {
    const open = sessionOf({ Result }, standard);
    const before = open.session.project;
    const { revision } = open.session.view().statuses[open.chartId];
    expect(() => change(open, 'target', ({ data }) => (data.stage = 'Lot'))).toThrow(/no column named "Lot"/);
    expect(open.session.project).toBe(before);
    expect(open.session.view()).toMatchObject({ dirty: false, statuses: { [open.chartId]: { revision } } });
  });

  test('lets a broken chart be mended one field at a time', () => {
    const open = sessionOf({ Result: [5, 5, 5] });
    change(open, 'target', ({ estimation }) => (estimation.target = 5));
    expect(open.session.view().statuses[open.chartId].problem).toMatch(/sigma/i);
    change(open, 'sigma', ({ estimation }) => (estimation.sigma = 1));
    expect(open.session.view().statuses[open.chartId].problem).toBeNull();
  });

  test('neither logs nor analyses again for a change of format', () => {
    const open = sessionOf({ Result }, standard);
    const analysis = open.session.analysis(open.chartId);
    change(open, 'title', (_, chart) => (chart.format.title.text = 'Line 2'));
    expect(open.session.analysis(open.chartId)).toBe(analysis);
    expect(logged(open)).toEqual([]);
    expect(open.session.dirty).toBe(true);
  });

  test('stays unsaved if it came while a save was under way', () => {
    const open = sessionOf({ Result }, standard);
    const beingSaved = open.session.snapshot();
    change(open, 'h', ({ scheme }) => (scheme.h = 4));
    open.session.markSaved(beingSaved, 'Line');
    expect(open.session.dirty).toBe(true);
  });
});

test('a signal is open until it is acknowledged where it first signalled', () => {
  // The upper sum runs 0, 0, 0, 2.5, 5, 7.5, so the sixth result signals.
  const status = (row) => {
    const acknowledgements = [{ row, cause: 'New lot', action: '', ...signed }];
    const { session, chartId } = sessionOf({ Result }, standard, { acknowledgements });
    return session.view().statuses[chartId];
  };
  expect(status(4)).toMatchObject({ need: 'signalling', unacknowledged: 1 });
  expect(status(5)).toMatchObject({ need: 'acknowledged', unacknowledged: 0 });
});

describe('many charts in one step', () => {
  const columns = {
    Analyte: ['Na', 'K', 'Na', 'K'],
    Level: [1, 1, 2, 1],
    Result: [140, 4, 150, 4.1],
    Repeat: [1, 2, 3, 4],
  };
  const project = projectOf(columns, { ...standard, scheme: { h: 4 } });
  const [{ id: likeChartId, datasetId }] = project.charts;
  const plan = (request) =>
    manyCharts(project, { datasetId, likeChartId, splitBy: [], together: false, ...request });

  test('a chart for each column that has none takes the scheme, but not another analyte’s target', () => {
    const charts = plan({ values: ['Result', 'Repeat'] });
    expect(charts.map(({ name }) => name)).toEqual(['Repeat']);
    expect(charts[0].settings).toMatchObject({ scheme: { h: 4 }, estimation: { target: null, sigma: null } });
  });

  test('a chart for each combination that occurs', () => {
    const charts = plan({ values: ['Result'], splitBy: ['Analyte', 'Level'] });
    expect(charts.map(({ name }) => name)).toEqual(['Na · Level 1', 'K · Level 1', 'Na · Level 2']);
    expect(charts[2].settings.data.filters).toEqual([
      { column: 'Analyte', value: 'Na' },
      { column: 'Level', value: '2' },
    ]);
  });

  test('too many are refused with the limit', () => {
    const long = projectOf({ Result: Array.from({ length: 300 }, (_, row) => row) });
    const request = {
      datasetId: long.datasets[0].id,
      values: ['Result'],
      splitBy: ['Result'],
      likeChartId: null,
    };
    expect(() => manyCharts(long, request)).toThrow('more than 200 charts');
  });
});

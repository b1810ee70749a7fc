import { matchesSearch } from '@shared/chart-search';
import { sharedSetupSchema } from '@shared/schema/shared-setup';
import { beforeEach, expect, test } from 'vitest';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { Session } from '../../../electron/project/session';
import { setUpCharts } from '../../../electron/project/set-up-charts';
import { tableOf } from '../engine/charts';

let session;
beforeEach(() => {
  const dataset = newDataset('results', tableOf({ a: [1, 3, 2, 5], b: [2, 1, 4, 3] }));
  const chart = (name, settings) => newChart({ name, datasetId: dataset.id, settings });
  const inDataUnits = { parametersInDataUnits: true, dataUnits: true, estimation: { target: 2, sigma: 3 } };
  const charts = [
    chart('Pairs', { data: { values: ['a', 'b'] }, companions: ['ewma'] }),
    chart('Single', { data: { values: ['a'] }, ...inDataUnits }),
    chart('Untouched', { data: { values: ['b'] } }),
  ];
  session = new Session();
  session.replace(withAdded(emptyProject(), [dataset], charts));
});

function setUp(parts) {
  const chartIds = session.project.charts.slice(0, 2).map(({ id }) => id);
  return setUpCharts(session, sharedSetupSchema.parse({ chartIds, ...parts }));
}

test('the chosen charts change in one logged step, and keep what was not set', () => {
  const before = session.project.charts;
  expect(setUp({ scheme: { h: 4 }, runsTests: { set: 'westgard' } })).toBe(2);
  const [pairs, single, untouched] = session.project.charts;
  expect(pairs.settings).toMatchObject({ companions: ['ewma'], runsTests: { set: 'westgard' } });
  expect(session.analysis(single.id).stages).toMatchObject([{ target: 2, sigma: 3, scheme: { h: 4 } }]);
  expect(untouched).toBe(before[2]);
  expect(session.project.log.filter(({ what }) => what === 'h')).toHaveLength(2);
  expect(setUp({ scheme: { h: 4 } })).toBe(0);
  session.undo();
  expect(session.project.charts).toEqual(before);
});

test('what would break one chart changes none, and names it', () => {
  const before = session.project;
  expect(() => setUp({ companions: ['range'] })).toThrow(/does not suit Single\./);
  expect(session.project).toBe(before);
});

test('a search finds words in any order, and numbers whole', () => {
  const names = ['B12 · Level 1', 'B12 · Level 2', 'Urée · Level 12'];
  const found = (search) => names.filter((name) => matchesSearch(name, search));
  expect(found('level 1')).toEqual(['B12 · Level 1']);
  expect(found('2 b1')).toEqual(['B12 · Level 2']);
  expect(found('UREE')).toEqual(['Urée · Level 12']);
  expect(found(' ')).toEqual(names);
});

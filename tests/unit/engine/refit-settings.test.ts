import { expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { refitSettings } from '../../../electron/engine/charts/refit-settings';
import { settingsOf, tableOf } from './charts';

const table = tableOf({ x: [1, 3, 2, 6, 4, 5, 9, 7], phase: [...'aaaabbbb'], lot: [...'pppqqrrr'] });

/** Fails if the refitted settings give no chart. */
function refit(before, changed) {
  const settings = settingsOf(before, table);
  const refitted = refitSettings(table, settings, { ...settings.data, ...changed });
  return { ...refitted, analysis: analyse(table, refitted.settings) };
}

test('going to individuals swaps the charts and method that need subgroups, and says so', () => {
  const before = {
    data: { size: 2, nominalSize: 2 },
    companions: ['range', 'sd'],
    estimation: { sigmaMethod: 'pooled' },
  };
  const { settings, notes } = refit(before, { size: null });
  expect(settings).toMatchObject({
    companions: ['moving-range'],
    estimation: { sigmaMethod: 'auto' },
    data: { nominalSize: null },
  });
  expect(notes).toHaveLength(4);
});

test('the baseline and exclusions stay with their rows', () => {
  const before = { data: { size: 2 }, estimation: { estimateFrom: [[1, 3]], exclude: [[2, 2]] } };
  expect(refit(before, { size: null }).analysis.numbered).toEqual({
    estimateFrom: [[1, 6]],
    exclude: [[3, 4]],
  });
});

test('a new stage takes the entered values of the one that it splits', () => {
  const before = { data: { stage: 'phase' }, estimation: { target: [3, 6] } };
  const targets = (changed) => refit(before, changed).analysis.stages.map(({ target }) => target);
  expect(targets({ stageStarts: [{ row: 2, name: '' }] })).toEqual([3, 3, 6]);
  expect(targets({ stage: null })).toEqual([3]);
});

test('unequal sizes turn parameters in data units back into standard errors', () => {
  const before = {
    estimation: { sigma: [2] },
    dataUnits: true,
    parametersInDataUnits: true,
    scheme: { k: 1, h: 8 },
  };
  expect(refit(before, { subgroup: 'lot' }).settings).toMatchObject({
    dataUnits: false,
    scheme: { k: 0.5, h: 4 },
  });
});

test('a change that touches nothing else says nothing', () => {
  expect(
    refit(
      {
        estimation: {
          exclude: [
            [2, 2],
            [20, 30],
          ],
        },
      },
      { label: 'lot' },
    ).notes,
  ).toEqual([]);
});

import fs from 'node:fs';
import { expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { readTable } from '../../../electron/import/read-table';
import { EXAMPLES, fillWeights } from '../../../electron/examples/examples';

function shiftsOf(id) {
  const { datasets, charts } = EXAMPLES.find((example) => example.id === id).create();
  return analyse(datasets[0].table, charts[0].settings).shifts;
}

test('the examples show what their names say', () => {
  expect(shiftsOf('in-control')).toEqual([]);
  const [shift, ...others] = shiftsOf('small-shift');
  expect(others).toEqual([]);
  expect(shift.side).toBe('upper');
  expect(shift.startedAt).toBeGreaterThanOrEqual(110);
  expect(shift.startedAt).toBeLessThanOrEqual(120);
});

test('the colony counts signal only after their rate has risen', () => {
  const [shift, ...others] = shiftsOf('counts');
  expect(others).toEqual([]);
  expect(shift.side).toBe('upper');
  expect(shift.signalAt).toBeGreaterThan(45);
});

test('in the drift, the CUSUM signals first, and only once the mean has moved', () => {
  const { datasets, charts } = EXAMPLES.find(({ id }) => id === 'simulated').create();
  const { panels } = analyse(datasets[0].table, charts[0].settings);
  const [cusum, ewma, shewhart] = panels.map(({ signal }) => signal.findIndex(Boolean));
  expect(cusum).toBeGreaterThanOrEqual(20);
  expect(ewma).toBeGreaterThan(cusum);
  expect(shewhart).toBeGreaterThan(ewma);
});

test('the shipped workbook holds the small shift, which continues the process in control', async () => {
  const { table } = await readTable(fs.readFileSync('examples/fill-weights.xlsx'), {});
  const values = ({ columns }, count) => columns.map((column) => [...column.values.slice(0, count)]);
  expect(values(table)).toEqual(values(fillWeights(150)));
  expect(values(table, 50)).toEqual(values(fillWeights(50)));
});

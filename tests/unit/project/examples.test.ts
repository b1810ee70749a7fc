import fs from 'node:fs';
import { expect, test } from 'vitest';
import { read, utils } from 'xlsx';
import { analyse } from '../../../electron/engine/charts/analyse';
import { clinicalProject } from '../../../electron/examples/clinical-example';
import { overviewOf } from '../../../electron/project/overview';
import { Session } from '../../../electron/project/session';
import { clinicalWorkbook } from '../../clinical-workbook';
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

test('the clinical example opens on its rejected run, then its drift', () => {
  const session = new Session();
  session.replace(clinicalProject(Date.UTC(2026, 11, 1)));
  const nameOf = (chartId) => session.project.charts.find(({ id }) => id === chartId).name;
  const rows = overviewOf(session).rows.map(({ chartId, need }) => `${nameOf(chartId)}: ${need}`);
  expect(rows).toHaveLength(24);
  // Only a rule fails there, and the small chart marks it all the same.
  expect(overviewOf(session).rows[0].sparkline.signal.indexOf(1)).toBe(59);
  expect(rows.filter((row) => /rejected|signalling|no-target/.test(row))).toEqual([
    'Glucose · Level 1: rejected',
    'Glucose · Level 2: rejected',
    'Calcium · Level 2: signalling',
  ]);
});

test('the shipped clinical workbook holds that example’s results and targets', async () => {
  const cellsOf = (bytes) =>
    Object.entries(read(bytes).Sheets).map(([name, sheet]) => [name, utils.sheet_to_csv(sheet)]);
  expect(cellsOf(fs.readFileSync('examples/clinical-controls.xlsx'))).toEqual(
    cellsOf(await clinicalWorkbook()),
  );
});

import { expect, test } from 'vitest';
import { chartOf } from './charts';

const cells = {
  Analyte: ['Na', 'Glu', 'Na', 'Glu', 'Na', 'Glu'],
  x: [140, 5, 141, 90, 139, 5.2],
  Unit: ['mmol/L', 'mmol/L', 'MMOL/L', 'mg/dL', null, 'mmol/L'],
};
const chartFor = (value) => chartOf(cells, { data: { filters: [{ column: 'Analyte', value }] } });

test('a chart takes the unit of its own rows from a column of units', () => {
  expect(chartFor('Na')).toMatchObject({ unit: 'mmol/L', warnings: [] });
});

test('results in different units have none, and a warning', () => {
  expect(chartFor('Glu')).toMatchObject({ unit: null, warnings: [expect.stringContaining('mmol/L, mg/dL')] });
});

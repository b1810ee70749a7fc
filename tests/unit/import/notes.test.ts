import { unitColumnFor } from '@shared/unit-column';
import { expect, it } from 'vitest';
import { readLines } from './files';

it('tells harmless remarks from cautions', () => {
  const { notes } = readLines([
    'Daily QC',
    'Date,Result',
    '2025-03-02,1.5',
    '2025-03-01,N/A',
    '2025-03-03,2.5',
    'Mean,2',
  ]);
  expect(notes).toMatchObject([
    { level: 'remark', text: expect.stringContaining('Daily QC') },
    { level: 'remark', text: expect.stringContaining('Mean') },
    { level: 'caution', topic: 'order' },
    { level: 'caution', column: 'Result' },
  ]);
});

it.each([
  ['X,Y,Unit', 'Unit'],
  ['X,Y,REPORTED_UNITS', 'REPORTED_UNITS'],
  ['X,Y,YY Unit', 'YY Unit'],
  ['X,Y,Y unit', undefined],
  ['X,Y,Business unit', undefined],
])('finds the units of X under %s', (header, name) => {
  const { table } = readLines([header, '1.5,2.5,mg/L']);
  expect(unitColumnFor(table, table.columns[0])?.name).toBe(name);
});

it('gives each of several results the units that follow it', () => {
  const { table } = readLines(['X,Unit,Y,Unit', '1.5,mg/L,2.5,g/L']);
  expect(unitColumnFor(table, table.columns[2])?.values).toEqual(['g/L']);
});

import { expect, it } from 'vitest';
import { guessRoles } from '../../../electron/import/guess-roles';
import { guessPlan } from '../../../electron/project/import-plan';
import { readTable } from '../../../electron/import/read-table';
import { labFile, readLines } from './files';

/** A result near `centre` that differs by row and by column. */
const near = (centre, row, column) => +(centre + Math.sin(row * 12.9 + column * 78.2)).toFixed(2);
const tableOf = (header, cells) =>
  readLines([header, ...Array.from({ length: 24 }, (_, row) => cells(row).join())]).table;
const triple = (row) => [1, 2, 3].map((column) => near(50, row, column));
const withMeanAndRange = (values) => [
  ...values,
  (values.reduce((a, b) => a + b) / 3).toFixed(2),
  (Math.max(...values) - Math.min(...values)).toFixed(2),
];

it.each([
  ['wide.xlsx', { values: ['A', 'B', 'C', 'D'], label: 'Batch', stage: null }],
  ['stages.xlsx', { values: ['A', 'B', 'C', 'D'], stage: 'Phase' }],
  ['long.csv', { values: ['Result'], subgroup: 'Batch' }],
  ['merged-lots.xlsx', { values: ['Result'], subgroup: 'Lot' }],
  ['gaps.csv', { values: ['Result'], subgroup: null, label: 'Batch' }],
  ['clean.xlsx', { values: ['Température'], label: 'Date' }],
])('%s', (name, roles) => expect(guessRoles(readTable(labFile(name)).table)).toMatchObject(roles));

it.each([
  [
    'Subgroup,Rep 1,Rep 2,Rep 3,Mean,Range',
    (row) => [row + 1, ...withMeanAndRange(triple(row))],
    ['Rep 1', 'Rep 2', 'Rep 3'],
  ],
  ['A,B,C,D,E', (row) => withMeanAndRange(triple(row)), ['A', 'B', 'C']],
  ['x1,x2,x3', triple, ['x1', 'x2', 'x3']],
  ['Sample 1,Sample 2,Sample 3', triple, ['Sample 1', 'Sample 2', 'Sample 3']],
  ['Weight,Weight,Weight', triple, ['Weight', 'Weight (2)', 'Weight (3)']],
  ['Left,Middle,Right', triple, ['Left', 'Middle', 'Right']],
  ['Level 1,Level 2,Level 3', triple, ['Level 1']],
  ['Sodium,Chloride,Urea', triple, ['Sodium']],
  ['A,B', (row) => [near(5, row, 1), near(140, row, 2)], ['A']],
  ['Tally,Lot,Target,Assay', (row) => [row + 1, 4711 + 3 * (row % 5), 50, near(50, row, 1)], ['Assay']],
  ['Total protein,Room', (row) => [near(70, row, 1), near(21, row, 2)], ['Total protein']],
  ['Run,Colour', (row) => [row + 1, 'clear'], []],
  ['Room,Result', (row) => [near(21, row, 1), near(5, row, 2)], ['Result']],
  ['Sample weight,Count', (row) => [1, 30 + ((row * 7) % 11)], ['Count']],
])('takes the results from %s', (header, cells, values) => {
  expect(guessRoles(tableOf(header, cells)).values).toEqual(values);
});

it('knows summarised data', () => {
  const roles = guessRoles(
    tableOf('Lot,n,Mean,SD', (row) => [`L${row}`, 5, near(50, row, 1), near(3, row, 2)]),
  );
  expect(roles).toMatchObject({ values: ['Mean'], summary: { n: 'n', sd: 'SD', range: null } });
});

it('plans a chart for each analyte of a long table', () => {
  const table = tableOf('Run,Analyte,Result', (row) => [
    1 + (row >> 1),
    ['Na', 'K'][row % 2],
    near([140, 4][row % 2], row, 1),
  ]);
  expect(guessPlan(table)).toMatchObject({
    splitBy: ['Analyte'],
    roles: { values: ['Result'], subgroup: null },
  });
});

import fs from 'node:fs';
import { utils, write } from 'xlsx';

const ANALYTES =
  'Glucose Sodium Potassium Chloride Urea Creatinine Calcium ALT AST Albumin Cholesterol TSH'.split(' ');
const CONTROLS = ANALYTES.flatMap((analyte, place) =>
  [1, 2].map((level) => ({ analyte, level, mean: 10 * (place + 1) * level })),
);
const SCATTER = [0.6, -1.2, 1.4, -0.5, 0.3, -1.5, 1.1, -0.2];

const now = new Date();
export const dayOf = (monthsAgo, day) =>
  new Date(Date.UTC(now.getFullYear(), now.getMonth() - monthsAgo, day));
export const isoDay = (day) => day.toISOString().slice(0, 10);

/** Four days of the month before last, then 24 of last month, in which lot B follows A. Level 1 of sodium reads high. */
export function controlResults() {
  const days = [
    ...[1, 2, 3, 4].map((day) => dayOf(2, day)),
    ...Array.from({ length: 24 }, (_, day) => dayOf(1, day + 1)),
  ];
  const rows = days.flatMap((day, place) =>
    CONTROLS.map(({ analyte, level, mean }) => {
      const bias = analyte === 'Sodium' && level === 1 ? 1.5 : 0;
      const z = SCATTER[(place + level) % SCATTER.length] + bias;
      return [
        isoDay(day),
        analyte,
        level,
        place < 12 ? 'A' : 'B',
        Number((mean * (1 + 0.02 * z)).toFixed(3)),
      ];
    }),
  );
  return [['Date', 'Analyte', 'Level', 'Lot', 'Result'], ...rows];
}

export function controlTargets(...lots) {
  const rows = lots.flatMap((lot) =>
    CONTROLS.map(({ analyte, level, mean }) => [analyte, level, lot, mean, 2, 10, 1]),
  );
  return [['Analyte', 'Level', 'Lot', 'Mean', 'CV %', 'TEa %', 'u %'], ...rows];
}

export function writeWorkbook(file, sheets) {
  const workbook = utils.book_new();
  for (const [name, cells] of Object.entries(sheets))
    utils.book_append_sheet(workbook, utils.aoa_to_sheet(cells), name);
  fs.writeFileSync(file, write(workbook, { type: 'buffer', bookType: 'xlsx' }));
  return file;
}

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });

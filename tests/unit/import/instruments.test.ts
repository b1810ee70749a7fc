import fs from 'node:fs';
import { dataRolesSchema } from '@shared/schema/chart-settings';
import { describe, expect, it } from 'vitest';
import { guessRoles } from '../../../electron/import/guess-roles';
import { readTable } from '../../../electron/import/read-table';
import { seriesColumns } from '../../../electron/import/series-columns';
import { guessPlan } from '../../../electron/project/import-plan';
import { mixedSeriesWarnings, otherSpellingWarnings } from '../../../electron/project/mixed-series';
import { cellsOf, readLines, valuesOf } from './files';
import { cautions, day, results, warned } from './samples';

const [COPPER, MANGANESE] = [results(8, 2, 0.02, 3), results(8, 5, 0.05, 3)];
const across = (...columns) => columns[0].map((_, row) => columns.map((column) => column[row]).join());
const guessed = (lines) => guessRoles(readLines(lines).table).values;
const KEYS = COPPER.map((_, row) => `QC ${row + 1}`);
const DATES = COPPER.map((_, row) => day(row));

describe('figures in a header', () => {
  const rows = COPPER.map((value, row) => `${row + 1},ICV,${value},${MANGANESE[row]}`);
  const [kind, zeros, names, units] = [
    ',,Conc.Average,Conc.Average',
    ',,0,0',
    ',,Cu 324.754,Mn 257.610',
    ',,Y (ppm),Y (ppm)',
  ];

  it.each([
    [[kind, zeros, names, units]],
    [[names, zeros, kind, units]],
    [[kind, names, units, zeros]],
    [[kind, names, zeros, units]],
    [[zeros, kind, names]],
    [[names, kind, units]],
    [[kind, zeros, ',,1,1', names]],
    [['No,Sample,Cu 324.754,Mn 257.610', zeros]],
    [['No,Sample,Cu 324.754,Mn 257.610', ',,324.754,257.61', ',,ppm,ppm']],
    [['No,Sample,Cu 324.754,Mn 257.610', 'Offset,,0,0']],
    [['No,Sample,Cu 324.754,Mn 257.610', ',,2.0 ± 0.1,5.0 ± 0.2']],
  ])('%j are no results', (header) => {
    const { table } = readLines([...header, ...rows]);
    expect(guessRoles(table).values).toEqual([table.columns[2].name]);
    expect([...table.columns[2].values]).toEqual(COPPER);
    expect(valuesOf(readLines([...header, ...rows], {}, ['Mn 257.610']), 'Mn 257.610')).toEqual(MANGANESE);
  });

  it.each([
    [['Unit,,mg/L,mg/L', 'LOD,,0.01,0.05']],
    [['Upper spec,,2.02,5.05', 'Lower spec,,1.98,4.95']],
    [['Blindwert,,0,0']],
    [['-,-,-,-']],
  ])('%j are no samples', (header) => {
    const reading = readLines(['Sample,Date,Cu,Mn', ...header, ...across(KEYS, DATES, COPPER, MANGANESE)]);
    expect(valuesOf(reading, 'Cu')).toEqual(COPPER);
  });

  it('are found whatever the order of the columns, and beside a remark', () => {
    const lines = [kind, zeros, names, units, ...rows];
    const reversed = lines.map((line) => line.split(',').reverse().join());
    const remarked = lines.map((line, row) => `${line},${row ? 'checked' : 'Remarks'}`);
    for (const changed of [reversed, remarked])
      expect(valuesOf(readLines(changed, {}, ['Cu 324.754']), 'Cu 324.754')).toEqual(COPPER);
  });

  it('are told from a first result that is far out and has no date', () => {
    expect(valuesOf(readLines(['Date,Cu', ',9.5', ...across(DATES, COPPER)]), 'Cu')).toEqual([
      9.5,
      ...COPPER,
    ]);
  });

  it('are told from a first result of zero', () => {
    expect(readLines(['Sample,Cu,Mn', 'Blank,0,0', ...across(KEYS, COPPER, MANGANESE)]).table.rowCount).toBe(
      9,
    );
    expect(readLines(['No,Sample,Cu,Mn', '0,ICV,0,0', ...rows]).table.rowCount).toBe(9);
  });

  const spectrum = (count) => Array.from({ length: count }, (_, at) => results(8, 0.6, 0.05, 3, at));
  it.each([
    ['Sample,Date,Conc,230.0,230.5,231.0,231.5,232.0', [KEYS, DATES, COPPER, ...spectrum(5)]],
    ['Sample,Conc,260,280', [KEYS, COPPER, ...spectrum(2)]],
    ['Sample,Conc,750,700,650,600,Analyst', [KEYS, COPPER, ...spectrum(4), KEYS.map(() => 'Ann')]],
    [`Sample,Conc,${Array.from({ length: 40 }, (_, at) => 850 + 2 * at)}`, [KEYS, COPPER, ...spectrum(40)]],
    ['Conc,400.2,402.1,404.3,406.2', [COPPER, ...spectrum(4)]],
  ])('may be most of it: %s', (header, columns) => {
    for (const title of [[], ['Application:,dsDNA'], ['Serial,1234', '']]) {
      const lines = [...title, header, ...across(...columns)];
      expect(valuesOf(readLines(lines), 'Conc')).toEqual(COPPER);
      expect(guessed(lines)).toEqual(['Conc']);
      expect(cautions(readLines(lines))).toBe('');
    }
  });
});

describe('the guess', () => {
  const alike = (count) => Array.from({ length: count }, (_, at) => results(8, 2, 0.05, 2, at + 3));

  it.each([
    'A260/A230,A260/A280',
    'Cu 63,Cu 65',
    'Pb206,Pb207,Pb208',
    'w(Cu),w(Zn)',
    'Conc (Calib),Conc (Samp)',
    'NO2,NO3',
    'Vitamin A,Vitamin E',
    'C,N,S',
    'Peak 1,Peak 2',
  ])('does not average %s', (header) =>
    expect(guessed([header, ...across(...alike(header.split(',').length))])).toHaveLength(1),
  );

  it.each([
    'w(Cu),w(Cu),w(Cu),w(Cu)',
    'Cu 63,Cu 63,Cu 63',
    'Fat [%],Fat [%]',
    'Value A,Value A,Value A',
    'Cu (1),Cu (2)',
    'Fat 1 (%),Fat 2 (%)',
    'Det I,Det II,Det III',
    'ENTRY,ENTRY2',
    'Rep 4,Rep 5',
  ])('takes all of %s', (header) => {
    const { length } = header.split(',');
    expect(guessed([header, ...across(...alike(length))])).toHaveLength(length);
  });

  it('does not average what keeps its distance', () => {
    const start = results(8, 5, 0.3);
    expect(
      guessed([
        'Start,End',
        ...across(
          start,
          start.map((value, row) => +(value + 0.4 + (row % 2) / 100).toFixed(2)),
        ),
      ]),
    ).toHaveLength(1);
  });

  it.each([
    ['as it is', COPPER],
    ['rounded', COPPER.map((value) => value.toFixed(2))],
    ['with a gap', COPPER.with(3, '')],
  ])('takes no copy, %s, for a replicate', (_, copy) => {
    expect(guessed(['ENTRY,ENTRY2', ...across(COPPER, copy)])).toEqual(['ENTRY']);
  });

  const twoLines = KEYS.map((_, row) => [285.213, 206.2][row % 2]);
  it.each([
    ['Wavelength,Int (Corr),Conc (Samp)', [twoLines, MANGANESE, COPPER]],
    ['nm,Cu', [results(8, 324.75, 0.02), COPPER]],
    ['Line,Found', [twoLines, COPPER]],
    ['RT,Area,Height,Amount', [MANGANESE, results(8, 5e4, 500, 0), results(8, 900, 9, 0), COPPER]],
    ['Measured,Cu', [[0, 1, 2, 5, 5, 7, 8, 9].map((days) => 45717 + days), COPPER]],
    ['Sample weight,Fat', [MANGANESE, COPPER]],
    ['Conc RSD,Conc (Calib),Conc (Samp)', [results(8, 1, 0.3), MANGANESE, COPPER]],
  ])('takes the last of %s', (header, columns) => {
    expect(guessed([header, ...across(...columns)])).toEqual([header.split(',').at(-1)]);
  });
});

describe('several things in one column', () => {
  const levels = [results(6, 1.2, 0.02), results(6, 35, 0.8), results(6, 8, 0.1)];
  const found = (heading, order, sets = levels) => {
    const rows = order.map(
      ([set, row]) => `${8800 + row},${['K', 'Mn', 'B'][set]},${['Ann', 'Bob'][row % 2]},${sets[set][row]}`,
    );
    const { table } = readLines([`Sample,${heading},By,Result`, ...rows]);
    return seriesColumns(table, table.columns[3]).map(({ column, isSure }) => [column.name, isSure]);
  };
  const inTurn = levels[0].flatMap((_, row) => levels.map((_, set) => [set, row]));
  const inBlocks = inTurn.toSorted(([a], [b]) => a - b);
  const alike = [1, 2, 3].map((seed) => results(6, 8, 0.1, 2, seed));

  it('are told apart by the column that explains their spread, whatever its name', () => {
    expect(found('PA_NAME', inTurn)).toEqual([['PA_NAME', true]]);
    expect(found('PA_NAME', inBlocks)).toEqual([['PA_NAME', false]]);
  });

  it('are told apart by a column that is named for it, even at one level', () => {
    expect(found('COMPONENT_NAME', inBlocks, alike)).toEqual([['COMPONENT_NAME', true]]);
    expect(found('Bench', inTurn, alike)).toEqual([]);
  });

  const warningsOn = (heading, names, filters = []) => {
    const rows = names.map((name, row) => `${name},${levels[row % 2][row >> 1]}`);
    const { table } = readLines([`${heading},Result`, ...rows]);
    const roles = dataRolesSchema.parse({ values: ['Result'], filters });
    return [...mixedSeriesWarnings(table, roles), ...otherSpellingWarnings(table, roles)].join('\n');
  };
  const inTurns = (...pair) => levels[0].flatMap(() => pair);

  it('are named in a warning, though they are coded or one name is missing', () => {
    expect(warningsOn('PARAM_CD', inTurns(940, 945))).toMatch(/"PARAM_CD" tells.*--where "PARAM_CD=940"/);
    expect(warningsOn('Analyte', inTurns('K', 'Mn').with(5, ''))).toMatch(/"Analyte" tells.*K, Mn/);
  });

  it('cannot be filtered if each is named only once', () => {
    const names = inTurns('', '').with(0, 'K').with(6, 'Mn');
    expect(warningsOn('Analyte', names)).toMatch(/"Analyte".*fill in its empty cells/);
    const groups = [0, 1].flatMap((set) => [
      `PCB ${28 + set},,`,
      ...levels[set].map((value, row) => `,S${row},${value}`),
    ]);
    const { table } = readLines(['Compound,Sample,Result', ...groups]);
    expect(mixedSeriesWarnings(table, dataRolesSchema.parse({ values: ['Result'] }))[0]).toContain(
      'PCB 28, PCB 29',
    );
  });

  it('are filtered exactly, with a word on other spellings', () => {
    const filters = [{ column: 'Analyte', value: 'Mn' }];
    expect(warningsOn('Analyte', inTurns('K', 'Mn'), filters)).toBe('');
    expect(warningsOn('Analyte', inTurns('K', 'Mn').with(1, 'MN').with(3, 'Mn.'), filters)).toMatch(
      /exactly "Mn".*not those with "MN", "Mn\."/,
    );
  });

  it('are not made of the results rounded', () => {
    for (let seed = 0; seed < 20; seed++) {
      const rows = results(30, 50, 3, 2, seed).map((value) => `${value},${Math.round(value)}`);
      const { table } = readLines(['Result,Reported', ...rows]);
      expect(seriesColumns(table, table.columns[0])).toEqual([]);
    }
  });

  it('are not made of a word for the results that failed', () => {
    const rows = results(24, 100, 2).map((value, row) =>
      row % 6 === 2 ? `Redo,${value + 30}` : `Use,${value}`,
    );
    expect(guessPlan(readLines(['Decision,Result', ...rows]).table).splitBy).toEqual([]);
  });

  it.each([
    ['REPORTED_UNITS', 'PCT', 'MG_P_100G'],
    ['ResultUnit', 'a', 'b'],
    ['Maßeinheit', 'Gew.-%', 'g/kg'],
    ['Dim', 'mg/L', 'µg/L'],
  ])('a change of unit under %s is a caution, beside a constant analyte too', (heading, usual, other) => {
    const units = KEYS.map((_, row) => (row === 3 ? other : usual));
    const reading = readLines(
      [
        `Test,X,${heading}`,
        ...across(
          KEYS.map(() => 'Fat'),
          COPPER,
          units,
        ),
      ],
      {},
      ['X'],
    );
    expect(cautions(reading)).toMatch(new RegExp(`"${heading}".*C5 "${other}"`));
  });

  it('each analyte must keep to its own unit', () => {
    const lines = ['Analyte,X,Unit', 'Urea,5.1,mmol/L', 'Albumin,41,g/L', 'Urea,31,mg/dL', 'Albumin,42,G/L'];
    expect(cautions(readLines(lines))).toMatch(/1 cell \(C4 "mg\/dL"\)/);
  });
});

describe('dates and times', () => {
  it.each([
    ['Aug-24', 'Jan-25', 'Oct-24'],
    ['2024-08', '2025-01', '2024-10'],
    ['August 2024', 'January 2025', 'Okt. 2024'],
    ['8/2024', '01/2025', '10/2024'],
    ['2024M08', '2025M01', '2024M10'],
    ['24-Aug', '25-Jan', '24-Oct'],
    ['202408', '202501', '202410'],
  ])('months such as %s are sorted', (...months) => {
    const reading = readLines(['Month;X', ...months.map((month, row) => `${month};${row}.5`)], {
      sort: true,
    });
    expect(cellsOf(reading)).toEqual({
      Month: ['2024-08-01', '2024-10-01', '2025-01-01'],
      X: ['0.5', '2.5', '1.5'],
    });
  });

  it.each([
    ['Day', ['Aug-01', 'Aug-02', 'Aug-05']],
    ['Lot', ['2024-01', '2024-02', '2024-03']],
    ['Week', ['2024-01', '2024-02', '2024-03']],
  ])('%s %j are no months', (name, texts) => {
    expect(valuesOf(readLines([`${name},X`, ...texts.map((text) => `${text},1.5`)]), name)).toEqual(texts);
  });

  it.each([
    ['Time', '0.336805556', '0.625'],
    ['Time', '805', '1500'],
    ['Time', '805', '15:00'],
    ['SAMPLE_TIME', '0805', '1500'],
    ['Uhrzeit', '80500', '150000'],
  ])('%s %s and %s are added to the date', (heading, early, late) => {
    const reading = readLines([`Date,${heading},X`, `45720,${early},1.5`, `45720,${late},2.5`]);
    expect(cellsOf(reading).Date).toEqual(['2025-03-04T08:05:00', '2025-03-04T15:00:00']);
    expect(guessRoles(reading.table).values).toEqual(['X']);
  });

  it.each([['Date,Flow time,X'], ['Date,Time (min),X'], ['Date,Time']])(
    '%s holds no time of day',
    (header) => {
      const rest = header.endsWith('X') ? ',1.5' : '';
      expect(cellsOf(readLines([header, `${day(0)},805${rest}`, `${day(1)},812${rest}`])).Date).toEqual([
        day(0),
        day(1),
      ]);
    },
  );

  it.each([
    ['Year,Month,Day', '2025,3,4', '2025,3,1'],
    ['Tag,Monat,Jahr', '04,März,25', '01,März,25'],
    ['SAMPLE_YEAR,SAMPLE_MONTH,SAMPLE_DAY', '2025,Mar,4', ',,1'],
  ])('%s make a date', (header, later, earlier) => {
    const reading = readLines([`${header},X`, `${later},1.5`, `${earlier},2.5`], { sort: true });
    expect(cellsOf(reading)).toMatchObject({ Date: ['2025-03-01', '2025-03-04'], X: ['2.5', '1.5'] });
    expect(guessRoles(reading.table)).toMatchObject({ values: ['X'], label: 'Date' });
  });
});

describe('more in a cell than the result', () => {
  const values = [7.01, 7.12, 6.98, 7.05, 6.93];

  describe.each([
    'pH #',
    'pH=#',
    '# ± 0.2',
    '#+/-0.2',
    '(# ± 0.02) mg/L',
    '#(3)',
    '# % +',
    '# % -',
    '# H',
    '#*',
    '# (L)',
    '*#',
    '# High',
  ])('%s', (form) => {
    const write = (value) => form.replace('#', value);

    it.each([',', '\t'])('is read in every row', (mark) => {
      const reading = readLines([
        `Lot${mark}X`,
        ...values.map((value, row) => `L${row}${mark}${write(value)}`),
      ]);
      expect(valuesOf(reading, 'X')).toEqual(values);
      expect(warned(reading)).toContain(`B2 "${write(values[0])}"`);
    });

    it.skipIf(form.includes('mg'))('is read among plain numbers, with a decimal comma too', () => {
      const cells = values.map((value, row) =>
        String(row % 4 === 0 ? write(value) : value).replaceAll('.', ','),
      );
      expect(valuesOf(readLines(['Lot;X', ...cells.map((cell, row) => `L${row};${cell}`)]), 'X')).toEqual(
        values,
      );
    });
  });

  it('a flag is a caution, and "not detected" stays missing', () => {
    const reading = readLines(['Lot,X', 'L1,1.5', 'L2,2.5 H', 'L3,0.5 U', 'L4,1.6']);
    expect(valuesOf(reading, 'X')).toEqual([1.5, 2.5, NaN, 1.6]);
    expect(cautions(reading)).toMatch(/flagged in 1 cell \(B3/);
  });

  it('buffers keep their names, over columns and in one', () => {
    expect(Object.keys(cellsOf(readLines(['pH 4.0,pH 7.0', '4.01,7.02', '4.02,6.99'])))).toEqual([
      'pH 4.0',
      'pH 7.0',
    ]);
    expect(valuesOf(readLines(['Buffer,X', 'pH 4.0,4.01', 'pH 7.0,7.02']), 'Buffer')).toEqual([
      'pH 4.0',
      'pH 7.0',
    ]);
  });
});

describe('a column that reads two ways', () => {
  const lines = (heading, cells, other = 'Found') => [
    `${heading};${other}`,
    ...cells.map((cell, row) => `${cell};${39 + ((row * 2) % 3)}`),
  ];
  const constant = Array(5).fill('1.000');
  const varying = ['1.002', '1.013', '1.008', '1.001', '1.020'];

  it('is not asked about if it is constant or a setting, unless it is wanted', () => {
    expect(readLines(lines('Factor', constant)).questions).toEqual([]);
    expect(readLines(lines('Sample weight', varying)).questions).toEqual([]);
    expect(readLines(lines('Factor', constant), {}, ['Factor']).questions).toHaveLength(1);
  });

  it('is asked about if it may be the results', () => {
    expect(readLines(lines('Density', varying)).questions).toHaveLength(1);
  });
});

describe('an xls with a password', () => {
  const fixture = (name) => fs.readFileSync(new URL(`../../fixtures/field/${name}`, import.meta.url));

  it('opens if that is the built-in one', () => {
    expect(valuesOf(readTable(fixture('built-in-password.xls')), 'Density')).toEqual([
      0.8345, 0.8363, 0.8364, 0.8348, 0.8356, 0.8356, 0.8347, 0.837,
    ]);
  });

  it('is refused if it is another', () => {
    const bytes = fixture('built-in-password.xls');
    const salt = bytes.indexOf(Buffer.from('2f003600010001000100', 'hex')) + 10;
    bytes[salt] ^= 1;
    expect(() => readTable(bytes)).toThrow(/protected with a password/);
  });
});

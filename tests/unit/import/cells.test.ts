import { describe, expect, it } from 'vitest';
import { readTable } from '../../../electron/import/read-table';
import { readTypedCells, splitPasted } from '../../../electron/import/typed-cells';
import { cellsOf, labFile, readLines, rewritten, valuesOf, workbook } from './files';

const column = (cells, options = {}, mark = '\t') =>
  readLines([`Id${mark}X`, ...cells.map((cell, row) => `S${row}${mark}${cell}`)], options);

describe('numbers', () => {
  it.each([
    [
      ['1,234.5', '2,000', '12'],
      [1234.5, 2000, 12],
    ],
    [
      ['1.234,5', '2.000', '12'],
      [1234.5, 2000, 12],
    ],
    [
      ['1 234,5', '1\u00a0000', '2\u202f000,25'],
      [1234.5, 1000, 2000.25],
    ],
    [
      ["1'234.5", '1’000', '12,34,567.5'],
      [1234.5, 1000, 1234567.5],
    ],
    [
      ['−1.5', '–2.5', '- 3', '(4.5)', '5.5-', '+6'],
      [-1.5, -2.5, -3, -4.5, -5.5, 6],
    ],
    [
      ['1,5E-3', '2e2', ',5'],
      [0.0015, 200, 0.5],
    ],
    [
      ['74.030', '74.002'],
      [74.03, 74.002],
    ],
    [
      ['0,123', '1,234'],
      [0.123, 1.234],
    ],
    [
      ['987', '1,012'],
      [987, 1012],
    ],
    [
      ['12', '12,125'],
      [12, 12.125],
    ],
    [
      ['12.4', '12,5', '12.6'],
      [12.4, 12.5, 12.6],
    ],
    [
      ['98.5%', '101 %'],
      [98.5, 101],
    ],
    [
      ['１２．５', "'13", '012.50'],
      [12.5, 13, 12.5],
    ],
    [
      ['12.4 mg/L', '12.5mg/L', '12.6'],
      [12.4, 12.5, 12.6],
    ],
    [
      ['12.4 mg', '12.5 g', '12.6', '12.7'],
      [NaN, NaN, 12.6, 12.7],
    ],
    [
      ['1', '2', '3', '4', '5', '6', '0x10', '1e999', '1.2.3', '12,34,5', '10²'],
      [1, 2, 3, 4, 5, 6, NaN, NaN, NaN, NaN, NaN],
    ],
  ])('%j', (cells, values) => expect(valuesOf(column(cells), 'X')).toEqual(values));

  it('asks where the mark is in doubt, and takes the answer', () => {
    const cells = ['1,234', '2,345'];
    expect(column(cells).questions).toEqual([
      { option: 'decimal', column: 'X', address: 'B2', text: '1,234' },
    ]);
    expect(valuesOf(column(cells, { decimal: 'point' }), 'X')).toEqual([1234, 2345]);
    expect(valuesOf(column(cells, { decimal: 'comma' }), 'X')).toEqual([1.234, 2.345]);
    expect(column(['1.234', '2.345'], {}, ';').questions).toHaveLength(1);
    expect(column(['1.5', '2,5', '1,234']).questions).toHaveLength(1);
  });

  it('does not let the answer for one column spoil another', () => {
    const reading = readLines(['A\tB', '1,234\t1.5', '2,345\t1.234'], { decimal: 'comma' });
    expect([valuesOf(reading, 'A'), valuesOf(reading, 'B')]).toEqual([
      [1.234, 2.345],
      [1.5, 1.234],
    ]);
  });

  it('reads a result in a cell that is formatted as a date', () => {
    expect(valuesOf(readTable(workbook({ S: [['X'], [{ t: 'n', v: 12.4, z: 'd-mmm' }]] })), 'X')).toEqual([
      12.4,
    ]);
  });

  it('reads the few numbers among results in words', () => {
    expect(valuesOf(column(['0.7', 'neg', 'neg', 'neg']), 'X')).toEqual([0.7, NaN, NaN, NaN]);
  });

  it('decides for each column', () => {
    const reading = readLines(['A;B', '1,5;1.5', '1.234;1.234']);
    expect([valuesOf(reading, 'A'), valuesOf(reading, 'B')]).toEqual([
      [1.5, 1234],
      [1.5, 1.234],
    ]);
  });

  it.each([
    [['007', '008', '010']],
    [['1.10', '1.1', '1.2']],
    [['101', '102', '103A']],
    [['12345678901234567', '12345678901234568']],
  ])('keeps the lots %j as written', (lots) => {
    expect(valuesOf(readLines(['Lot,X', ...lots.map((lot) => `${lot},1.5`)]), 'Lot')).toEqual(lots);
  });

  it('reads what a workbook stores, but keeps the zeros that it shows', () => {
    const row = (lot) => [
      { t: 'n', v: lot, z: '000' },
      { t: 'n', v: 0.98765, z: '0%' },
      { t: 'n', v: 12.345, z: '0.0 "days"' },
    ];
    const reading = readTable(workbook({ S: [['Lot', 'Yield', 'Age'], row(7), row(120)] }));
    expect(cellsOf(reading)).toEqual({
      Lot: ['007', '120'],
      Yield: ['0.98765', '0.98765'],
      Age: ['12.345', '12.345'],
    });
  });
});

describe('results that are not numbers', () => {
  it('are missing, with their addresses and count', () => {
    const reading = readTable(labFile('not-numbers.xlsx'));
    expect(valuesOf(reading, 'Température').filter(Number.isNaN)).toHaveLength(3);
    expect(reading.warnings[0]).toMatch(/3 cells \(B5 "N\/A", B10 "<0.05", B17 "#N\/A"\)/);
  });

  it('do not make the column text, however many they are', () => {
    const reading = column([...Array(12).fill('<0.05'), '0.07']);
    expect(valuesOf(reading, 'X').at(-1)).toBe(0.07);
    expect(reading.warnings[0]).toMatch(/12 cells .*B11 "<0.05" and 2 more/);
  });

  it.each([
    [{ belowLimit: 'half' }, [0.025, NaN, NaN, 1.5]],
    [{ belowLimit: 'zero', aboveLimit: 'limit' }, [0, 200, 0, 1.5]],
    [{ belowLimit: 'limit' }, [0.05, NaN, NaN, 1.5]],
  ])('take the substitute %j', (options, values) => {
    const reading = column(['< 0,05', '>200', '<LOD', '1,5'], options);
    expect(valuesOf(reading, 'X')).toEqual(values);
    expect(reading.warnings.join()).toMatch(/stands in for . cells? \(B2/);
  });
});

describe('dates', () => {
  it.each([
    [['01/03/2025', '13/03/2025']],
    [['3/1/25', '3/13/25']],
    [['1.3.2025', '13.03.25']],
    [['2025/3/1', '2025.03.13']],
    [['1 March 2025', 'Thu, 13-MAR-25']],
    [['Mar 1, 2025', 'March 13th 2025']],
    [['1. März 2025', '13 mars 2025']],
    [['01MAR2025', '2025-Mar-13']],
    [['2025-03-01T00:00:00+05:30', '3/13/2025 12:00:00 AM']],
  ])('%j', (cells) => expect(cellsOf(column(cells)).X).toEqual(['2025-03-01', '2025-03-13']));

  it('asks whether the day or the month comes first', () => {
    const cells = ['01/02/2025', '02/02/2025'];
    expect(column(cells).questions).toMatchObject([{ option: 'dates', address: 'B2' }]);
    expect(cellsOf(column(cells, { dates: 'mdy' })).X).toEqual(['2025-01-02', '2025-02-02']);
    expect(cellsOf(column(cells, { dates: 'dmy' })).X).toEqual(['2025-02-01', '2025-02-02']);
  });

  it('sees that a short year comes first, and says so', () => {
    const reading = column(['25-03-13', '25-03-14', '25-03-15']);
    expect(cellsOf(reading).X).toEqual(['2025-03-13', '2025-03-14', '2025-03-15']);
    expect(reading.warnings[0]).toMatch(/year first/);
  });

  it.each([
    ['0800', '1430'],
    ['08.00', '14.30'],
    ['8 AM', '2:30 pm'],
  ])('adds the times %s and %s', (first, second) => {
    const reading = readLines(['Date,Time,X', `2025-03-01,${first},1.5`, `,${second},2.5`]);
    expect(cellsOf(reading).Date).toEqual(['2025-03-01T08:00:00', '2025-03-01T14:30:00']);
  });

  it('knows the built-in date formats of East Asian Excel', () => {
    const bytes = workbook({
      S: [
        ['Day', 'X'],
        [{ t: 'n', v: 45717, z: 'm/d/yy' }, 1.5],
      ],
    });
    const styled = rewritten(
      bytes,
      (xml) => xml.replace('<xf numFmtId="14"', '<xf numFmtId="31"'),
      'xl/styles.xml',
    );
    expect(cellsOf(readTable(styled)).Day).toEqual(['2025-03-01']);
  });

  it('does not roll an impossible day into the next month', () => {
    const reading = column(['27/02/2025', '30/02/2025', '01/03/2025']);
    expect(valuesOf(reading, 'X')[1]).toBeNaN();
    expect(reading.warnings[0]).toMatch(/B3 "30\/02\/2025"/);
  });

  it('reads plain numbers under a heading of dates', () => {
    expect(cellsOf(readLines(['Date,X', '45717,1.5', '20250313,2.5'])).Date).toEqual([
      '2025-03-01',
      '2025-03-13',
    ]);
  });

  it.each(['xlsx', 'xlsb', 'xls', 'ods', 'xlml'])('adds a column of times in %s', (type) => {
    const row = (time) => [{ t: 'n', v: 45717, z: 'dd/mm/yyyy' }, { t: 'n', v: time, z: 'hh:mm' }, 1.5];
    const cells = cellsOf(readTable(workbook({ S: [['Date', 'Time', 'X'], row(0.34375), row(0.75)] }, type)));
    expect(cells).toMatchObject({
      Date: ['2025-03-01T08:15:00', '2025-03-01T18:00:00'],
      Time: ['08:15', '18:00'],
    });
  });

  it('warns of the order, and sorts when asked', () => {
    const reading = readTable(labFile('newest-first.xlsx'), { sort: true });
    expect(cellsOf(reading)).toEqual(cellsOf(readTable(labFile('clean.xlsx'))));
    expect(reading.table.sourceRows[0]).toBe(25);
    expect(readTable(labFile('newest-first.xlsx')).warnings[0]).toMatch(/newest first/);
    expect(column(['2025-03-02', '2025-03-01', '2025-03-03']).warnings[0]).toMatch(/out of order.*B3/);
  });
});

describe('typed and pasted cells', () => {
  it('splits the clipboard', () => {
    expect(splitPasted('a\t"b\nc"\r\n\t5" pipe\r\n')).toEqual([
      ['a', 'b\nc'],
      ['', '5" pipe'],
    ]);
    expect(splitPasted('1\n\n2\n')).toEqual([['1'], [''], ['2']]);
  });

  it('reads a list by one convention', () => {
    expect([...readTypedCells(['1,5'], 'number').values]).toEqual([1.5]);
    expect([...readTypedCells(['1.234'], 'number').values]).toEqual([1.234]);
    const { values, unread } = readTypedCells(['1,234', '2,5', '', 'N/A'], 'number');
    expect([[...values], [...unread]]).toEqual([[1.234, 2.5, NaN, NaN], [[3, 'N/A']]]);
    expect(readTypedCells(['01/03/2025', '13/03/2025'], 'date').values[0]).toBe(Date.UTC(2025, 2, 1));
  });

  it('refuses what reads two ways, with how to write it', () => {
    expect(() => readTypedCells(['1,234'], 'number')).toThrow(/1\.234.*1234/);
    expect(() => readTypedCells(['01/02/2025'], 'date')).toThrow(/2025-02-01 or 2025-01-02/);
  });
});

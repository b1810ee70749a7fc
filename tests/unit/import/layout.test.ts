import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { readTable } from '../../../electron/import/read-table';
import { cellsOf, labFile, readLines, valuesOf, workbook } from './files';

const DATES = ['2025-03-01', '2025-03-03', '2025-03-15', '2025-03-17', '2025-03-19'];
const RESULTS = ['12.4', '12.61', '12.55', '12.54', '12.72'];
const LOTS = ['L101', 'L102', 'L103', 'L104', 'L105'];
const NAMES = ['Ann', 'Max', 'SD', 'Ann', 'Max'];
const under = (keys) => keys.map((key, row) => `${key},${RESULTS[row]}`);
const warned = (reading) => reading.warnings.join('\n');

describe('the lab samples', () => {
  const clean = cellsOf(readTable(labFile('clean.xlsx')));

  it('hold the known results', () => {
    expect(clean['Température'].slice(0, 3)).toEqual(['12.4', '12.61', '12.55']);
    expect([clean.Date[0], clean.Date[23]]).toEqual(['2025-03-01', '2025-04-16']);
  });

  it.each(
    `clean.xls clean.ods mac-1904.xlsx title-block.xlsx units-row.xlsx summary-rows.xlsx formulas.xlsx
    text-numbers.xlsx rounded-display.xlsx cover-sheet.xlsx offset.xlsx paged.csv european.csv sep-line.csv
    unicode.txt month-names.csv lims-export.xls tabs.xls`.split(/\s+/),
  )('%s reads as the clean table', (name) => expect(cellsOf(readTable(labFile(name)))).toEqual(clean));
});

describe.each([
  ['dates', 'Date', DATES],
  ['lots', 'Lot', LOTS],
  ['numbers', 'Run', ['1', '2', '3', '4', '5']],
  ['names', 'Analyst', NAMES],
])('a table keyed by %s', (_, key, keys) => {
  const header = `${key},Result`;
  const rows = under(keys);
  const table = { [key]: keys, Result: RESULTS };

  it.each([
    ['a title', ['Control sample']],
    ['figures right above the header', ['Control sample', 'Target,12.4', 'Limit,0.5']],
    [
      'more figures than results',
      [...'abcdefghijklmno'].map((name, at) => `Setting ${name},${at}.5`).concat(''),
    ],
    ['a dated title', ['Printed,2025-04-01,by,AB', '']],
    ['pairs of words', ['Method,TM-14', 'Instrument,Cobas']],
    ['a box of targets', ['Target,Sigma', '12.4,0.2', '']],
    ['a lone number', ['2025', '']],
    ['remarks', ['# exported 2025-04-01', '# by AB, QC']],
  ])('is found under %s', (_, title) => {
    const reading = readLines([...title, header, ...rows]);
    expect(cellsOf(reading)).toEqual(table);
    expect(warned(reading)).toMatch(/above the table: row 1 /);
  });

  it.each([
    ['summaries', ['Mean,12.564', 'SD,0.12', 'n,5']],
    ['summaries that end in other figures', ['Mean,12.564', 'SD,0.12', 'Out of spec,0', 'Operator,AB']],
    ['a total', ['Total,62.82']],
    ['summaries after a gap', ['', 'Std. dev.:,0.12', '%RSD (n = 5),0.9', '', 'Checked by,AB']],
    ['an unlabelled mean', ['', ',12.564']],
    ['a mean in another language', ['Keskiarvo,12.564']],
    ['a signature', ['', 'Approved,2025-04-01']],
    ['a count of records', ['5 rows selected']],
    ['a note', ['Note: the pump was changed']],
    ['a second, smaller table', ['', 'Limit,Value', 'Upper,13', 'Lower,12']],
  ])('leaves out %s below', (_, footer) => {
    const reading = readLines([header, ...rows, ...footer]);
    expect(cellsOf(reading)).toEqual(table);
    expect(warned(reading)).toContain(footer.find(Boolean).replace(/^,/, '').split(',')[0]);
  });

  it('drops the titles, headers and page numbers of later pages', () => {
    const page = (number) => ['QC report', `Page ${number} of 2`, 'Target,12.4', '', header, ',mg/L'];
    const reading = readLines([...page(1), ...rows.slice(0, 2), '', ...page(2), ...rows.slice(2)]);
    expect(cellsOf(reading)).toEqual(table);
    expect(reading.table.columns[1].unit).toBe('mg/L');
  });

  it('drops limits between the header and the results', () => {
    const reading = readLines([header, 'Unit,mg/L', 'Limits,12-13', ...rows]);
    expect(cellsOf(reading)).toEqual(table);
    expect(warned(reading)).toContain('"Limits"');
    if (key !== 'Analyst')
      expect(cellsOf(readLines([header, 'Target,12.5', 'UCL,13', ...rows]))).toEqual(table);
  });

  it('drops a subtotal between the rows', () => {
    expect(cellsOf(readLines([header, ...rows.slice(0, 2), 'Average,12.505', ...rows.slice(2)]))).toEqual(
      table,
    );
  });

  it.each([0, 1, 2, 4].flatMap((row) => ['', 'N/A', 'NA', 'vial broken'].map((text) => [row, text])))(
    'keeps row %i with "%s" for a result',
    (row, text) => {
      const reading = readLines([header, ...rows.with(row, `${keys[row]},${text}`)]);
      expect(cellsOf(reading)).toEqual({ ...table, Result: RESULTS.with(row, text) });
    },
  );

  it('keeps the last row after a blank one', () => {
    expect(cellsOf(readLines([header, ...rows.slice(0, 3), '', rows[3], '', rows[4]])).Result).toEqual(
      RESULTS,
    );
  });

  it('is read whole with no header', () => {
    const reading = readLines(rows);
    expect(cellsOf(reading)).toEqual({ 'Column A': keys, 'Column B': RESULTS });
    expect(warned(reading)).toMatch(/No header/);
  });

  it('leaves out a box of figures beside it', () => {
    const box = [',,Target,12.4', ',,Sigma,0.2', '', '', '', ''];
    const reading = readLines([header, ...rows].map((line, at) => line + box[at]));
    expect(cellsOf(reading)).toEqual(table);
    expect(warned(reading)).toMatch(/beside the table: D1, E1, D2, E2/);
  });
});

it('warns of a dated row that may be a summary', () => {
  const lines = [
    'Date,Sample,Result',
    '2025-03-01,A,1.5',
    '2025-03-01,B,2.5',
    '2025-03-01,Mean,2.9',
    '2025-03-02,A,1.5',
  ];
  expect(warned(readLines(lines))).toMatch(/may be a summary: row 4 \("Mean"\)/);
});

it('keeps lots that are written a little differently', () => {
  const lots = [...LOTS, 'L106 (run again)', 'L107-b', 'L108a'];
  expect(
    cellsOf(readLines(['Lot,Result', ...under(LOTS), `${lots[5]},`, '', `${lots[6]},12.1`, `${lots[7]},`]))
      .Lot,
  ).toEqual(lots);
});

describe('a table of one column', () => {
  it('keeps the slot of a blank inside the data, and none after it', () => {
    const { table } = readLines(['Result', '1.5', '', '2.5', '', '']);
    expect([...table.columns[0].values]).toEqual([1.5, NaN, 2.5]);
    expect([...table.sourceRows]).toEqual([2, 3, 4]);
  });

  it.each([
    [['Control sample', '', 'Result'], []],
    [['Target,12.4', '', 'Result'], []],
    [['Result', 'mg/L'], []],
    [['Result'], ['', 'Mean', '12.564']],
    [['Result'], ['', 'Checked by QA']],
    [['Result'], ['', '12.564,Mean', '0.12,SD']],
  ])('is found between %j and %j', (above, below) => {
    expect(cellsOf(readLines([...above, ...RESULTS, ...below]))).toEqual({ Result: RESULTS });
  });

  it('leaves out summaries whose labels stand in an empty column to its left', () => {
    const lines = [',Result', ...RESULTS.map((result) => `,${result}`), 'Mean,12.564', 'SD,0.12'];
    expect(cellsOf(readLines(lines))).toEqual({ Result: RESULTS });
  });

  it.each([0, 1, 4])('takes words in row %i for a missing result', (row) => {
    const cells = RESULTS.with(row, row === 0 ? 'N/A' : 'spilled');
    expect(cellsOf(readLines(['Result', ...cells]))).toEqual({ Result: cells });
  });
});

describe('headers', () => {
  const wide = LOTS.map((lot, row) => `${lot},1.${row}1,1.${row}2,2.${row}3,2.${row}4`);
  const namesIn = (reading) => reading.table.columns.map(({ name }) => name);

  it.each([
    [['Lot,1,2,3,4'], ['Lot', '1', '2', '3', '4']],
    [
      ['Lot,Rep,,,', ',1,2,3,4'],
      ['Lot', 'Rep 1', 'Rep 2', 'Rep 3', 'Rep 4'],
    ],
    [
      [',Na,,K,', 'Lot,A,B,A,B'],
      ['Lot', 'Na A', 'Na B', 'K A', 'K B'],
    ],
    [['Lot,2022,2023,2024,2025'], ['Lot', '2022', '2023', '2024', '2025']],
    [
      ['Method,TM-14', 'Lot,m,g,s,h'],
      ['Lot', 'm', 'g', 's', 'h'],
    ],
    [['Lot,x,x,,X'], ['Lot', 'x', 'x (2)', 'Column D', 'X (3)']],
    [
      ['Lot,Na,K,Ca,Mg', '---,---,---,---,---'],
      ['Lot', 'Na', 'K', 'Ca', 'Mg'],
    ],
    [
      ['Report,,,,', 'Lot,A,B,C,D'],
      ['Lot', 'A', 'B', 'C', 'D'],
    ],
    [[',A,B,C,D'], ['Column A', 'A', 'B', 'C', 'D']],
    [['Lot,"Net\nweight",B,C,D'], ['Lot', 'Net weight', 'B', 'C', 'D']],
    [
      ['Lot,Osmolality,pH,Density,Colour', ',mOsmol,,kg/m3,Hazen'],
      ['Lot', 'Osmolality', 'pH', 'Density', 'Colour'],
    ],
    [
      ['Lot,Na,,K,', ',A,B,A,B', ',mM,mM,mM,mM'],
      ['Lot', 'Na A', 'Na B', 'K A', 'K B'],
    ],
  ])('%j', (header, names) => {
    const reading = readLines([...header, ...wide]);
    expect(namesIn(reading)).toEqual(names);
    expect(reading.table.rowCount).toBe(5);
  });

  it('names a column under merged cells by its own row, or by both if asked', () => {
    const rows = [
      ['Daily QC'],
      ['Lot', 'Glucose'],
      [null, 'Low', 'High'],
      ...LOTS.map((lot) => [lot, 1.5, 9.5]),
    ];
    const bytes = workbook({
      S: { rows, '!merges': ['A1:C1', 'A2:A3', 'B2:C2'].map(XLSX.utils.decode_range) },
    });
    expect(namesIn(readTable(bytes))).toEqual(['Lot', 'Low', 'High']);
    const { options } = readTable(bytes, {}, ['glucose high']);
    expect(namesIn(readTable(bytes, options))).toEqual(['Lot', 'Low', 'Glucose High']);
  });

  it('takes a row of dashes for units', () => {
    expect(readLines(['Lot,pH', ',-', ...under(LOTS)]).table.rowCount).toBe(5);
  });

  it('goes by the user’s names where the header is in doubt', () => {
    const reading = readLines(['Result', 'Spilled', ...RESULTS], {}, ['Result']);
    expect(cellsOf(reading)).toEqual({ Result: ['Spilled', ...RESULTS] });
  });

  it('finds a name that holds a comma', () => {
    expect(readLines(['Lot;Glucose, fasting', 'L1;5,1'], {}, ['Glucose', 'fasting']).table.rowCount).toBe(1);
  });

  it('refuses an unknown name with those that exist', () => {
    expect(() => readLines(['Lot,Result', ...under(LOTS)], {}, ['Weight'])).toThrow(/"Weight".*Lot, Result/);
  });
});

describe('what the user sets', () => {
  const lines = ['Title,7', 'Lot,Result', ...under(LOTS)];

  it('a range, and says that rows lie below it', () => {
    const reading = readLines(lines, { range: 'A2:B4' });
    expect(cellsOf(reading)).toEqual({ Lot: LOTS.slice(0, 2), Result: RESULTS.slice(0, 2) });
    expect(warned(reading)).toMatch(/3 rows below the range/);
    expect(cellsOf(readLines(lines, { range: 'b2:b' }))).toEqual({ Result: RESULTS });
    expect(() => readLines(lines, { range: 'B9:A1' })).toThrow(/range "B9:A1"/);
  });

  it('the header row, or none', () => {
    expect(Object.keys(cellsOf(readLines(lines, { headerRow: 3 })))).toEqual(['L101', '12.4']);
    expect(readLines(under(LOTS), { headerRow: 0 }).table.rowCount).toBe(5);
    expect(() => readLines(lines, { headerRow: 99 })).toThrow(/row 99/);
  });

  it('transposing, with addresses as in the sheet', () => {
    const across = [`Date,${DATES}`, `Result,${RESULTS.with(2, 'N/A')}`];
    const reading = readLines(across, { transpose: true });
    expect(cellsOf(reading).Date).toEqual(DATES);
    expect(warned(reading)).toMatch(/D2 "N\/A"/);
    expect(warned(readLines(across))).toMatch(/--transpose/);
  });
});

describe('sheets', () => {
  const results = (name, first) => [['Lot', name], ...LOTS.map((lot, row) => [lot, first + row / 10])];
  const cover = [['QC report'], ['Year', 2025], ['Target', 12.4], ['Sigma', 0.2]];
  const bytes = workbook({
    Cover: cover,
    Empty: [],
    March: results('Na', 1),
    April: results('Na', 2),
    May: results('K', 3),
  });

  it('passes over a cover, and warns of others that fit', () => {
    const reading = readTable(bytes);
    expect(reading.sheet).toBe('March');
    expect(warned(reading)).toMatch(/"April", "May" would fit/);
  });

  it('goes by the wanted columns, or by name', () => {
    expect(readTable(bytes, {}, ['k'])).toMatchObject({ sheet: 'May', warnings: [] });
    expect(valuesOf(readTable(bytes, { sheet: 'april' }), 'Na')[0]).toBe(2);
    expect(() => readTable(bytes, { sheet: 'June' })).toThrow(/"June".*Cover, Empty, March/);
  });

  it('leaves out an unlabelled formula that sums up the column', () => {
    const rows = [['Result'], [1.5], [2.5], [4.5], [{ t: 'n', v: 8.5, f: 'SUM(A2:A4)' }]];
    expect(valuesOf(readTable(workbook({ S: rows })), 'Result')).toEqual([1.5, 2.5, 4.5]);
  });
});

describe('a workbook’s stored number hides no other kind of row', () => {
  const results = [12.4, 12.6, 12.5, 12.7, 12.3, 12.4, 12.8, 12.2];

  it('a summary that is labelled left of the results', () => {
    const rows = results.map((result) => [null, result, result + 1]);
    const sheet = [['Note', 'Na', 'K'], ...rows, ['Max', 14, 15], ...rows];
    expect(valuesOf(readTable(workbook({ S: sheet })), 'Na')).toEqual([...results, ...results]);
  });

  it('a header with a figure beside it', () => {
    const rows = results.map((result, row) => [row % 2 ? 12.45 : null, null, `L10${row}`, result]);
    const sheet = [[12.45, 'Target', 'Lot', 'Result'], ...rows];
    expect(valuesOf(readTable(workbook({ S: sheet })), 'Result')).toEqual(results);
  });
});

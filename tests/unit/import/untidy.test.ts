import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import * as XLSX from 'xlsx';
import { guessRoles } from '../../../electron/import/guess-roles';
import { readTable } from '../../../electron/import/read-table';
import { refuseUnchartable } from '../../../electron/import/unchartable';
import { cellsOf, readLines, rewritten, valuesOf, workbook } from './files';

const RESULTS = [12.4, 12.61, 12.55, 12.54, 12.72, 12.16, 12.27, 12.14];
const DAYS = [1, 4, 7, 10, 13, 16, 19, 22];
const DATES = DAYS.map((day) => `2025-03-${String(day).padStart(2, '0')}`);
const lines = (write) => RESULTS.map(write);
const LOTS = lines((result, row) => `L10${row},${result}`);
const DATED = lines((result, row) => [DATES[row], result]);
const warned = (reading) => reading.warnings.join('\n');

describe.each([
  ['dates', 'Date,Result', DATED.map(String)],
  ['lots', 'Lot,Result', LOTS],
  ['numbers', 'Run,Result', lines((result, row) => `${row + 1},${result}`)],
  ['names', 'Analyst,Result', lines((result, row) => `${['Ann', 'Bob'][row % 2]},${result}`)],
  ['nothing', ',Result', lines((result) => `,${result}`)],
])('results beside %s', (_, header, rows) => {
  it.each([
    [['Lab,North', 'Lot,4711', 'Target,12.4', 'Expiry,2026-01-31']],
    [['Target,SD,n', '12.4,0.2,20']],
    [['"Daily QC" report']],
    [['<Report>']],
  ])('are found under %j', (title) => {
    expect(valuesOf(readLines([...title, header, ...rows]), 'Result')).toEqual(RESULTS);
  });

  it.each([
    [['Durchschnitt,12.4', 'Std.-Abw.,0.2', 'VK %,1.6']],
    [['Nb de valeurs,8', 'Moy.,12.4', 'Étendue,0.58']],
    [['Desv. típica,0.2', 'Máximo,12.72', 'Recuento,8']],
    [['Number of results,8', 'Highest,12.72']],
    [['Mean,SD', '12.4,0.2']],
    [['* repeated']],
    [['END']],
  ])('end before %j', (footer) => {
    const reading = readLines([header, ...rows, ...footer]);
    expect(valuesOf(reading, 'Result')).toEqual(RESULTS);
    expect(warned(reading)).toMatch(/Left out.*row 10/);
  });

  it.each(['#recalibrated, twice', '// recalibrated', '(continued)', 'Printed 2025-04-01,Page 1', 'Page,1'])(
    'run on past "%s"',
    (line) => {
      const reading = readLines([header, ...rows.toSpliced(4, 0, line)]);
      expect(valuesOf(reading, 'Result')).toEqual(RESULTS);
      expect(warned(reading)).toMatch(/Left out.*row 6/);
    },
  );
});

describe('headers', () => {
  it.each([
    ['a number above a single column', ['4711', 'Result', ...RESULTS]],
    ['a fence', ['```csv', 'Result', ...RESULTS, '```']],
    ['a Markdown rule', ['| Date | Result |', '|---|---:|', ...DATED.map((row) => `|${row.join('|')}|`)]],
    ['dashes for units', ['Date,Result', '-,-', ...DATED]],
    ['a figure beside the names', ['Date,Result,Target,12.4', ...DATED]],
    ['the row numbers of R', ['"Date","Result"', ...DATED.map((row, at) => `"${at + 1}",${row}`)]],
    ['apostrophes', ["'Date','Result'", ...DATED.map(([date, result]) => `'${date}','${result}'`)]],
    ['a column added later', ['Lot,Result', ...LOTS.toSpliced(4, 0, '', 'Lot,Result,Comment')]],
    ['a dated signature', ['Date,Result', ...DATED, '', '2025-04-01,Checked by AB']],
  ])('reads a table with %s', (_, file) => expect(valuesOf(readLines(file), 'Result')).toEqual(RESULTS));

  it.each(['# Result', '#Result'])('finds %s by its name', (header) => {
    expect(valuesOf(readLines([header, ...RESULTS], {}, ['Result']), 'Result')).toEqual(RESULTS);
  });

  it.each(['n.b.', '#NV', '#¡DIV/0!', 'see note'])('does not take a first result of %s for one', (text) => {
    expect(valuesOf(readLines(['Result', text, ...RESULTS]), 'Result')).toEqual([NaN, ...RESULTS]);
  });

  it('does not take a lot on a line of its own for one', () => {
    expect(cellsOf(readLines(['Lot,Result', 'L1,', ',1.5', ',2.5', 'L2,', ',3.5'])).Lot[0]).toBe('L1');
  });

  it('does not read columns that changed places under their old names', () => {
    const rows = DATED.map((row, at) => (at < 5 ? `${row},20.5` : `${row[0]},20.5,${row[1]}`));
    const reading = readLines(['Date,Result,Room', ...rows.toSpliced(5, 0, 'Date,Room,Result')]);
    expect(valuesOf(reading, 'Result')).toEqual(RESULTS.slice(0, 5));
    expect(warned(reading)).toMatch(/another table.*row 7.*--block/);
  });

  it('gives a merged name to the column with the data', () => {
    const rows = [['Date', 'Result'], ...DATED.map(([date, result]) => [date, null, result])];
    const bytes = workbook({ S: { rows, '!merges': [XLSX.utils.decode_range('B1:C1')] } });
    expect(valuesOf(readTable(bytes), 'Result')).toEqual(RESULTS);
  });

  it('leaves out a tall box of figures that begins beside the names', () => {
    const reading = readLines(
      ['Date,Result', ...DATED].map((row, at) => (at < 6 ? `${row},,Limit ${'ABCDEF'[at]},1.${at}` : row)),
    );
    expect(Object.keys(cellsOf(reading))).toEqual(['Date', 'Result']);
    expect(warned(reading)).toMatch(/beside the table/);
  });
});

describe('rows that stay', () => {
  it('summarised results with one lost', () => {
    const rows = ['Leeds,1.5,0.2', 'York,1.6,0.1', 'Hull,lost,lost', 'Bath,1.4,0.2', 'Ely,1.7,0.3'];
    expect(valuesOf(readLines(['Site,Mean,SD', ...rows]), 'Mean')).toEqual([1.5, 1.6, NaN, 1.4, 1.7]);
  });

  it('a last result with its analyst but no date', () => {
    const reading = readLines(['Date,Result,Analyst', ...DATED.map((row) => `${row},AB`), '', ',12.9,AB']);
    expect(valuesOf(reading, 'Result')).toEqual([...RESULTS, 12.9]);
  });

  it('lots that begin with #, or look like dates', () => {
    for (const lots of [lines((_, row) => `#Lot${row}`), lines((_, row) => `01-02-2${row}`)])
      expect(valuesOf(readLines(['Lot,X', ...lots.map((lot) => `${lot},1.5`)]), 'Lot')).toEqual(lots);
  });
});

describe('sheets', () => {
  const data = [['Date', 'Result'], ...DATED];

  it.each([
    ['settings', [...'ABCDEFGH'].map((name, at) => [`Setting ${name}`, at + 0.5])],
    ['revisions', [['Rev', 'Date', 'Author'], ...DATES.map((date, at) => [at + 1, date, 'AB'])]],
    ['contents', [['No', 'Sheet', 'Page'], ...DAYS.map((day, at) => [at + 1, `Sheet ${at}`, day])]],
  ])('passes over a list of %s', (_, cover) => {
    expect(readTable(workbook({ Cover: cover, Data: data })).sheet).toBe('Data');
  });

  it('passes over statistics under the wanted name', () => {
    const summary = [
      ['Statistic', 'Result'],
      ['Mean', 12.4],
      ['SD', 0.2],
    ];
    expect(readTable(workbook({ Summary: summary, Data: data }), {}, ['Result']).sheet).toBe('Data');
  });

  it.each(['ods', 'fods'])('does not take the zero that %s saves with an error for a result', (type) => {
    const spoil = (xml) =>
      xml.replace('office:value="12.4"', 'office:value="0"').replace('<text:p>12.4<', '<text:p>#DIV/0!<');
    const bytes = workbook({ S: data }, type);
    const reading = readTable(
      type === 'ods' ? rewritten(bytes, spoil, 'content.xml') : Buffer.from(spoil(bytes.toString())),
    );
    expect(valuesOf(reading, 'Result')).toEqual(RESULTS.with(0, NaN));
    expect(warned(reading)).toContain('B2 "#DIV/0!"');
  });
});

describe('cells', () => {
  it.each([
    '12.4g',
    '12.4 mg/m³',
    '12.4 10^9/L',
    '12.4 mg KOH/g',
    '12.4 MΩ·cm',
    '=12.4',
    '12·4',
    '1.24×10^1',
  ])('reads %s', (text) =>
    expect(valuesOf(readLines(['Lot,X', `L1,${text}`, `L2,${text}`]), 'X')).toEqual([12.4, 12.4]),
  );

  it.each([
    'Do 13.03.2025 08:15 Uhr',
    'jeudi 13 mars 2025 à 08:15',
    'Thu Mar 13 08:15:00 CET 2025',
    '13-MAR-25 08.15.00.000000 AM',
    '2025-03-13_08:15',
    '20250313T081500',
    '08:15 13/03/2025',
    "13 Mar '25 08:15",
  ])('reads the date %s', (text) => {
    expect(cellsOf(readLines(['When;X', `${text};1,5`])).When).toEqual(['2025-03-13T08:15:00']);
  });

  it('swaps back the days and months that Excel swapped, and no others', () => {
    const stored = (month, day) => ({
      t: 'n',
      v: Date.UTC(2025, month - 1, day) / 864e5 + 25569,
      z: 'm/d/yy',
    });
    const read = (early) =>
      readTable(
        workbook({
          S: [['Date', 'X'], ...DAYS.map((day) => [day > 12 ? `${day}/03/2025` : early(day), 1.5])],
        }),
      );
    const [swapped, right] = [read((day) => stored(day, 3)), read((day) => stored(3, day))];
    expect([cellsOf(swapped).Date, cellsOf(right).Date]).toEqual([DATES, DATES]);
    expect(warned(swapped)).toMatch(/swapped in 4 cells \(A2/);
    expect(right.warnings).toEqual([]);
  });

  it('reads a ditto mark as the lot above, but never as a result', () => {
    const reading = readTable(
      workbook({
        S: [
          ['Lot', 'X'],
          ['007', 1.5],
          ['"', 2.5],
          ['"', '"'],
        ],
      }),
    );
    expect([valuesOf(reading, 'Lot'), valuesOf(reading, 'X')]).toEqual([
      ['007', '007', '007'],
      [1.5, 2.5, NaN],
    ]);
    expect(warned(reading)).toMatch(/ditto mark in 2 cells/);
  });

  it('warns of a unit that changes, and of "<" in a column of its own', () => {
    const reading = readLines(['Lot,Sign,X,Unit', 'L1,,1.5,mg/L', 'L2,<,0.5,mg/L', 'L3,,0.002,g/L'], {}, [
      'X',
    ]);
    expect(warned(reading)).toMatch(/B3 "<".*detection limit[^]*D4 "g\/L"/);
  });

  it('expects each analyte to have its own unit', () => {
    expect(readLines(['Analyte,X,Unit', 'Urea,5.1,mmol/L', 'Albumin,41,g/L']).warnings).toEqual([]);
  });

  it('warns of a plain number among percentages', () => {
    const reading = readTable(workbook({ S: [['X'], [{ t: 'n', v: 0.98, z: '0%' }], [97]] }));
    expect(warned(reading)).toMatch(/scale of 1 cell \(A3 "97"\)/);
  });

  it.each([
    [[12.4, -9999, 12.6], true],
    [[12.4, 999.9, 12.6], true],
    [[120, -99, 126], true],
    [[1004, 999, 998], false],
    [[-120, -99, 126], false],
    [[12.4, 1999, 12.6], false],
    [[999, 999, 999], false],
  ])('keeps %j as it stands; a warning of a code for no result: %s', (results, isCode) => {
    const reading = readLines(['Lot,X', ...results.map((result, row) => `L${row},${result}`)]);
    expect(valuesOf(reading, 'X')).toEqual(results);
    expect(/1 cell \(B3 .*code for no result/.test(warned(reading))).toBe(isCode);
  });

  it('does not take elapsed time for the results', () => {
    const { table } = readLines(['Time (min),Glucose', ...lines((result, row) => `${row / 2},${result}`)]);
    expect(guessRoles(table).values).toEqual(['Glucose']);
  });
});

describe('text files', () => {
  const coded = (name, encoding) => iconv.encode(`Lot;${name}\r\nL1;1,5\r\n`, encoding);

  it.each([
    ['Dichte 20 °C', 'cp850'],
    ['Gehalt µg/l', 'cp850'],
    ['Größe', 'cp850'],
    ['Temp °C', 'macintosh'],
  ])('finds "%s" in %s', (name, encoding) => {
    expect(valuesOf(readTable(coded(name, encoding)), name)).toEqual([1.5]);
  });

  it.each([
    ['測定値', 'shift_jis'],
    ['Αποτέλεσμα', 'windows-1253'],
    ['Hmotnost vzorků', 'windows-1250'],
  ])('finds the wanted "%s" in %s, and again on a refresh', (name, encoding) => {
    const bytes = coded(name, encoding);
    expect(valuesOf(readTable(bytes, readTable(bytes, {}, [name]).options), name)).toEqual([1.5]);
  });

  it('sees through the mark of UTF-8 before a code page', () => {
    const bytes = Buffer.concat([Buffer.from('\ufeff'), coded('Résultat', 'windows-1252')]);
    expect(cellsOf(readTable(bytes))).toEqual({ Lot: ['L1'], Résultat: ['1.5'] });
  });

  it('refuses rows that two stray quotation marks have joined, but reads a note of two lines', () => {
    const noted = (...notes) => readLines(['Lot,X,Note', ...notes.map((note, row) => `L${row},1.5,${note}`)]);
    expect(() => noted('', '"', '', '"', '')).toThrow(/quotation mark in row 3/);
    expect(valuesOf(noted('', '"one\n""two"", 3"', ''), 'Note')).toEqual(['', 'one\n"two", 3', '']);
  });

  it('warns of a last row that is cut short', () => {
    const file = ['Date,X,Analyst', ...DATED.map((row) => `${row},AB`), '2025-03-25,12'];
    expect(warned(readLines(file))).toMatch(/middle of row 10/);
    expect(readLines([...file, '']).warnings).toEqual([]);
  });

  it('names the line with a zero byte', () => {
    expect(() => readLines(['Lot,X', 'L1,1.5', 'L2,2\0.5'])).toThrow(/line 3.*zero byte/);
  });
});

describe('a refusal names what settles it', () => {
  const across = [`Date,${DATES}`, `Result,${RESULTS}`];

  it('for results that run across', () => {
    expect(() => readLines(across, {}, ['Result'])).toThrow(/A2.*--transpose/);
    expect(() => refuseUnchartable(readLines(across), [])).toThrow(/--transpose/);
    expect(() => refuseUnchartable(readLines([`L1,${RESULTS}`, `L2,${RESULTS}`]), [])).not.toThrow();
  });

  it('for results that look like codes, or are all below a limit', () => {
    expect(() => refuseUnchartable(readLines(['Glucose', '0090', '0102']), [])).toThrow(/--as-number/);
    expect(() => refuseUnchartable(readLines(['Run,Lead', '1,<5', '2,<5']), ['Lead'])).toThrow(
      /--below-limit/,
    );
  });

  it('but does not offer lots as results', () => {
    expect(() => refuseUnchartable(readLines(['Lot,Result', '007,', '008,']), [])).not.toThrow();
  });

  it('for formulas with no saved result', () => {
    const bytes = rewritten(workbook({ S: [['Date', 'Result'], ...DATED] }), (xml) =>
      xml.replace(/<v>12\.\d+<\/v>/g, '<f>1+1</f>'),
    );
    expect(() => refuseUnchartable(readTable(bytes), [])).toThrow(/formulas in "Result".*save it again/);
  });
});

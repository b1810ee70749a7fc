import { Refusal } from '@shared/refusal';
import { nameKey } from '@shared/table';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { guessPlan } from '../../../electron/project/import-plan';
import { readTable } from '../../../electron/import/read-table';
import { cellsOf, labFile, rewritten, workbook } from './files';

const DAY = 86_400_000;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const iso = (day) => new Date(Date.UTC(2024, 0, 13) + day * DAY).toISOString().slice(0, 10);

const DATE_STYLES = [
  (y, m, d) => `${y}-${m}-${d}`,
  (y, m, d) => `${d}/${m}/${y}`,
  (y, m, d) => `${+m}/${+d}/${y.slice(2)}`,
  (y, m, d) => `${d}.${m}.${y}`,
  (y, m, d) => `${d}-${MONTHS[m - 1]}-${y.slice(2)}`,
  (y, m, d) => `${MONTHS[m - 1]} ${+d}, ${y}`,
];

/** The first date is a 13th and every result has two decimals, so no dialect leaves the table ambiguous. */
const tables = fc.record({
  order: fc
    .shuffledSubarray(['Date', 'Lot', 'Résultat', 'Bias', 'Comment'], { minLength: 2 })
    .filter(
      (names) =>
        names.includes('Résultat') && names[0] !== 'Comment' && names.some((name) => /Date|Lot/.test(name)),
    ),
  rows: fc.array(
    fc.record({
      cents: fc.integer({ min: -5_000_000, max: 500_000_000 }),
      bias: fc.oneof(
        { weight: 6, arbitrary: fc.integer({ min: -999, max: 999 }) },
        { weight: 1, arbitrary: fc.constantFrom('', 'N/A', '#DIV/0!') },
      ),
      comment: fc.constantFrom('', '', 'ok', 'a; b', 'new lot, re-run', '5" pipe', 'two\nlines', 'x | y'),
    }),
    { minLength: 4, maxLength: 25 },
  ),
});

const dialects = fc.record({
  container: fc.constantFrom(',', ',', ';', ';', '\t', '|', 'html', 'xlsx', 'xls', 'ods'),
  marks: fc.constantFrom(['.', ''], ['.', ','], ['.', "'"], [',', ''], [',', '.'], [',', '\u00a0']),
  date: fc.constantFrom(...DATE_STYLES),
  encoding: fc.constantFrom('utf8', 'utf8+', 'utf16le+', 'utf16be+', 'utf16le', 'win1252'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  title: fc.subarray([
    ['Line 2 control sample'],
    ['Method', 'TM-14'],
    ['Target', 1240],
    ['Printed', '2025-04-01'],
    [],
  ]),
  footer: fc.constantFrom([], [[], ['Checked by QA']], [[], 'Mean'], ['Average']),
  indent: fc.nat(2),
  ...Object.fromEntries(
    ['quoteAll', 'sepLine', 'units', 'paged', 'padded'].map((name) => [name, fc.boolean()]),
  ),
});

function cleanCells({ cents, bias, comment }, row) {
  return {
    Date: iso(row),
    Lot: String(row + 7).padStart(3, '0'),
    Résultat: cents,
    Bias: row === 0 ? 25 : bias,
    Comment: row === 0 ? 'ok' : comment,
  };
}

function sheetRows({ order, rows }, { marks: [decimal, group], date, title, footer, units, paged, indent }) {
  const number = (cents) =>
    (cents / 100)
      .toFixed(2)
      .replace('.', decimal)
      .replace(/\B(?=(\d{3})+\D)/g, group);
  const written = (name, cell) =>
    name === 'Date' ? date(...cell.split('-')) : typeof cell === 'number' ? number(cell) : cell;
  const header = [order, ...(units ? [order.map((name) => (/Résultat|Bias/.test(name) ? 'µg/L' : ''))] : [])];
  const body = rows.flatMap((row, at) => [
    ...(paged && at === 3 ? [[], ...header] : []),
    order.map((name) => written(name, cleanCells(row, at)[name])),
  ]);
  const labelAt = order.findIndex((name) => /Date|Lot/.test(name));
  const summary = (label) =>
    order.map((name, at) => (at === labelAt ? label : name === 'Résultat' ? number(1234) : ''));
  const lines = [
    ...title.map((line) => line.map((cell) => written('', cell))),
    ...header,
    ...body,
    ...footer.map((line) => (Array.isArray(line) ? line : summary(line))),
  ];
  return lines.map((line) => [...Array(indent).fill(''), ...line]);
}

function save(rows, { container, encoding, lineEnd, quoteAll, sepLine, padded }) {
  if (/xls|ods/.test(container)) return workbook({ S: rows }, container);
  const field = (text) =>
    quoteAll || /["\n]/.test(text) || text.includes(container) ? `"${text.replaceAll('"', '""')}"` : text;
  const width = Math.max(...rows.map((row) => row.length));
  const lines = rows.map((row) =>
    [...row, ...Array(padded ? width - row.length : 0).fill('')].map(field).join(container),
  );
  const page = `<table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join(lineEnd)}</table>`;
  const text =
    container === 'html' ? page : [...(sepLine ? [`sep=${container}`] : []), ...lines, ''].join(lineEnd);
  return iconv.encode(text, encoding.replace('+', ''), { addBOM: encoding.endsWith('+') });
}

it('reads the same table back from any dialect', () => {
  const property = fc.property(tables, dialects, (table, dialect) => {
    const shown = (cell) =>
      typeof cell === 'number'
        ? String(cell / 100)
        : dialect.container === 'html'
          ? cell.replace('\n', ' ')
          : cell;
    const expected = Object.fromEntries(
      table.order.map((name) => [name, table.rows.map((row, at) => shown(cleanCells(row, at)[name]))]),
    );
    const reading = readTable(save(sheetRows(table, dialect), dialect));
    expect(cellsOf(reading), reading.warnings.join()).toEqual(expected);
    expect(reading.table.columns.find(({ name }) => name === 'Résultat').type).toBe('number');
  });
  fc.assert(property, { numRuns: 500 });
});

function expectTableOrRefusal(bytes, options) {
  let table;
  try {
    ({ table } = readTable(bytes, options));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return expect(error.message).toMatch(/^[A-Z"].{10,}\.$/s);
  }
  expect(new Set(table.columns.map(({ name }) => nameKey(name))).size).toBe(table.columns.length);
  expect(table.rowCount * table.columns.length).toBeGreaterThan(0);
  for (const { name, values } of table.columns) {
    expect(name).not.toBe('');
    expect(values).toHaveLength(table.rowCount);
    expect(
      [...values].filter((value) => value === undefined || value === Infinity || value === -Infinity),
    ).toEqual([]);
  }
  cellsOf({ table });
  guessPlan(table);
}

const anyOptions = fc.record(
  {
    headerRow: fc.nat(4),
    range: fc.constantFrom('A1:B3', 'B2:D', 'C:C', '2:5', 'nonsense'),
    transpose: fc.boolean(),
    sort: fc.boolean(),
    decimal: fc.constantFrom('point', 'comma'),
    dates: fc.constantFrom('dmy', 'mdy', 'ymd'),
    belowLimit: fc.constant('half'),
  },
  { requiredKeys: [] },
);
const sometimesOptions = fc.oneof(fc.constant({}), anyOptions);

it('ends in a table or a refusal for any jumble of cells', () => {
  const pieces = [
    '\n',
    '\n',
    '\n',
    '\r',
    ',',
    ',',
    ';',
    '\t',
    '"',
    '  ',
    '1',
    '2',
    '1.5',
    '1,234',
    '1e999',
    '007',
    '-',
    '<0.5',
    'N/A',
    '%',
    'Mean',
    'Date',
    'Lot',
    'L1',
    'mg/L',
    '01/02/2025',
    '2025-02-30',
    '24:00',
    '# ',
    'sep=',
    '<table>',
    '<tr>',
    '<td rowspan=3>',
    '<td colspan=999>',
    '__proto__',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(
      texts,
      sometimesOptions,
      (text, options) => void expectTableOrRefusal(Buffer.from(text.join('')), options),
    ),
    { numRuns: 2000 },
  );
});

it('ends in a table or a refusal for any damage to a sample', () => {
  const names = fc.constantFrom(
    'european.csv',
    'unicode.txt',
    'lims-export.xls',
    'paged.csv',
    'title-block.xlsx',
  );
  const blows = fc.array(fc.tuple(fc.nat(100_000), fc.nat(255)), { maxLength: 6 });
  const property = fc.property(
    names,
    blows,
    fc.nat(100),
    sometimesOptions,
    (name, changes, kept, options) => {
      const harm = (whole) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        return kept < 30 ? bytes.subarray(0, (bytes.length * kept) / 30) : bytes;
      };
      expectTableOrRefusal(harm(labFile(name)), options);
      if (name.endsWith('xlsx'))
        expectTableOrRefusal(
          rewritten(labFile(name), (xml) => harm(xml).toString()),
          options,
        );
    },
  );
  fc.assert(property, { numRuns: 400 });
});

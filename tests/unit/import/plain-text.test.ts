import { range } from 'd3-array';
import { randomLcg } from 'd3-random';
import { describe, expect, it } from 'vitest';
import { kindOf } from '../../../electron/import/cells/cell';
import { writtenDate } from '../../../electron/import/cells/dates';
import { usualDate } from '../../../electron/import/cells/usual-dates';
import { readDelimited } from '../../../electron/import/formats/delimited';
import { takePlainRows } from '../../../electron/import/formats/plain-rows';
import { MARKS, splitRows } from '../../../electron/import/formats/split-rows';
import { GridBuilder } from '../../../electron/import/grid';

const chooser = (seed) => {
  const random = randomLcg(seed);
  return (items) => items[Math.floor(random() * items.length)];
};

describe('plain rows of text', () => {
  const BARE = [
    '',
    '7',
    '-0.50',
    '007',
    '-0',
    '1.',
    '1e3',
    '1234567890123456',
    ' 2.5 ',
    'L1',
    'a b',
    'µ',
    '結\u0131',
    '\u012c',
  ];
  const MARKED = [
    '5" pipe',
    'x""y',
    '="007"',
    "'a'",
    '\u200b4',
    '\xa0x',
    '""',
    '"3.5"',
    '" a "',
    '"é"',
    '"say ""x"""',
  ];
  const UNPLAIN = ['"two\nlines"', '"Daily QC" report', ' "a"', '"a" ', 'a\fb', 'a\rb'];

  function linesOf(seed, mark, count) {
    const oneOf = chooser(seed);
    const fields = [...BARE, ...BARE, ...MARKED, `"12${mark}5"`, mark === ',' ? '1;5' : '12,50'];
    return range(count).map(() =>
      range(oneOf([1, 3, 3, 5]))
        .map(() => oneOf(fields))
        .join(mark),
    );
  }

  function byPapaParse(text, delimiter) {
    const builder = new GridBuilder();
    let row = 0;
    splitRows(text.replace(/\r\n?/g, '\n').replaceAll('\f', ''), delimiter, (fields) =>
      builder.add(++row, fields),
    );
    return builder.finish();
  }

  const contents = (grid) => [grid.rowNumbers, grid.columnNumbers, grid.rows(0, Infinity)];

  it.each(['comma', 'semicolon', 'tab', 'bar', 'none'])(
    'are split at a %s as Papa Parse splits them',
    (delimiter) => {
      for (const seed of range(40)) {
        const text = [...linesOf(seed, MARKS[delimiter], 20), ''].join(seed % 2 ? '\n' : '\r\n');
        const builder = new GridBuilder();
        expect(takePlainRows(text, MARKS[delimiter], text.length, builder).end).toBe(text.length);
        expect(contents(builder.finish())).toEqual(contents(byPapaParse(text, delimiter)));
      }
    },
  );

  it.each(UNPLAIN)('give way to Papa Parse at %j, far down a file', (field) => {
    const lines = [
      ...Array(700).fill(`${'x'.repeat(90)},1`),
      `1,2,${field},3`,
      ...linesOf(1, ',', 20),
      'end',
    ];
    const text = lines.join('\r\n');
    const [sheet] = readDelimited(text, { delimiter: 'comma' }).sheets;
    expect(contents(sheet.grid())).toEqual(contents(byPapaParse(text, 'comma')));
  });

  it('do not hide two stray quotation marks below them', () => {
    const rows = Array(20).fill('L1,1.5');
    const text = ['Lot,X', ...rows, '"L2,2.5', 'L3",3.5', ...rows].join('\n');
    expect(() => readDelimited(text, {})).toThrow(/quotation mark in row 22/);
  });

  it.each([
    [`${'1,'.repeat(20_000)}\n`.repeat(8), /16,384 columns/],
    [`${'1,'.repeat(16_000)}\n${'1\n'.repeat(2000)}`, /20,000,000 cells/],
  ])('keep to the limits (%#)', (text, limit) => {
    expect(() => readDelimited(text, { delimiter: 'comma' })).toThrow(limit);
  });
});

describe('usual dates', () => {
  it.each([
    ['2024-02-29T23:59:58.25+01:00', Date.UTC(2024, 1, 29, 23, 59, 58, 250)],
    ['31.12.99 0:05', Date.UTC(1999, 11, 31, 0, 5)],
    ['13/1/2025 12:05 AM', Date.UTC(2025, 0, 13, 0, 5)],
  ])('%s', (text, time) => expect(usualDate(text)?.dmy).toBe(time));

  it('are read the quick way as they are the long way', () => {
    const oneOf = chooser(5);
    const small = ['1', '02', '2', '12', '13', '29', '30', '31', '00', '69', '70'];
    const years = ['1899', '1900', '2024', '2025', '2200', '2201', '25', '99'];
    const clocks = [
      '0:00',
      '08:05',
      '12:30:15',
      '13:00:59.5',
      '23:59:60',
      '24:00',
      '24:01',
      '9:60',
      '1:02:03.123456789',
    ];
    let dates = 0;
    for (let trial = 0; trial < 8000; trial++) {
      const parts = [oneOf(small), oneOf(small)];
      const day = oneOf([
        [oneOf(years), ...parts].join(oneOf([...'-/.'])),
        [...parts, oneOf(years)].join(oneOf([...'-/.'])),
        [parts[0], oneOf(['JAN', 'Feb', 'may', 'Dec', 'Lot']), oneOf(years)].join(oneOf([...'-/ '])),
      ]);
      const time = oneOf([' ', 'T']) + oneOf(clocks) + oneOf(['', '', ' AM', 'PM', 'Z', '-05:00']);
      const text = day + oneOf(['', time, time]);
      // The apostrophe that Excel puts before a text leaves it to the long way.
      expect(usualDate(text), text).toEqual(writtenDate(`'${text}`));
      if (usualDate(text)) dates += Number(kindOf(text) === 'date') || NaN;
    }
    expect(dates).toBeGreaterThan(1000);
  });
});

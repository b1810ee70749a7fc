import fs from 'node:fs';
import { Refusal } from '@shared/refusal';
import { range } from 'd3-array';
import { describe, expect, it, vi } from 'vitest';
import { UNSAVED_FORMULA } from '../../../electron/import/cells/cell';
import { openBook } from '../../../electron/import/formats/open-book';
import { unzip } from '../../../electron/import/formats/unzip';
import { readBySheetJs } from '../../../electron/import/formats/workbook';
import { readOrdinaryBook } from '../../../electron/import/formats/xlsx/ordinary-book';
import { readBook, readTable } from '../../../electron/import/read-table';
import { packed, randomParts, seeded, sheetOf } from './random-workbooks';

const SEEDS = 300;

const bySheetJs = (bytes) => readBySheetJs(unzip(bytes));
const scanned = (bytes) =>
  readOrdinaryBook(unzip(bytes), () => expect.unreachable('It was left to SheetJS.'));

function contents({ sheets, ...book }) {
  const held = sheets.map(({ name, hidden, grid }) => {
    const { rowNumbers, columnNumbers, markings } = grid();
    return { name, hidden, rowNumbers, columnNumbers, markings, cells: grid().rows(0, Infinity) };
  });
  return { ...book, sheets: held };
}

const firstCells = (book) => contents(book).sheets[0].cells;

/** The reading, or the words of the refusal. Any other error is a fault. */
function outcome(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

describe('the scanner and SheetJS agree', () => {
  const root = new URL('../../../', import.meta.url);
  const files = ['tests/fixtures', 'examples'].flatMap((folder) =>
    fs
      .readdirSync(new URL(folder, root), { recursive: true })
      .filter((name) => name.endsWith('.xlsx') && !name.includes('cut-short'))
      .map((name) => `${folder}/${name}`),
  );

  it.each(files)('on %s', (file) => {
    const bytes = fs.readFileSync(new URL(file, root));
    expect(contents(scanned(bytes))).toEqual(contents(bySheetJs(bytes)));
    expect(readTable(bytes)).toEqual(readBook(bySheetJs(bytes), {}));
  });

  it('on random workbooks', () => {
    for (const seed of range(SEEDS)) {
      const bytes = packed(...randomParts(seed));
      const [fast, slow] = [scanned(bytes), bySheetJs(bytes)];
      expect(contents(fast), `seed ${seed}`).toEqual(contents(slow));
      expect(outcome(() => readBook(fast, {}))).toEqual(outcome(() => readBook(slow, {})));
    }
  }, 60_000);
});

describe('the scanner', () => {
  const row = (cells) => sheetOf(`<row>${cells}</row>`);

  it('is what opens an xlsx file, and unpacks only the sheet that is asked for', () => {
    const bytes = packed([row('<c><v>1.5</v></c>'), row('<c><v>2.5</v></c>')]);
    bytes.write('9', bytes.indexOf('<v>2.5') + 3);
    const [sound, flipped] = openBook(bytes, {}).sheets;
    expect(sound.grid().row(0)).toEqual([1.5]);
    expect(flipped.grid).toThrow(/damaged/);
  });

  it('reads numbers to the last bit', () => {
    const random = seeded(3);
    const texts = range(5000).map((at) => ((random() - 0.5) * 10 ** ((at % 23) - 6)).toFixed(at % 25));
    // Halfway between two doubles, and either side of that.
    texts.push('9007199254740993', '9007199254740993.001', '4503599627370497.5', '4503599627370496.5');
    const sheet = sheetOf(texts.map((text) => `<row><c><v>${text}</v></c></row>`).join(''));
    expect(firstCells(scanned(packed([sheet]))).flat()).toEqual(texts.map(Number));
  });

  it.each([
    ['', Date.UTC(2025, 2, 1, 12)],
    ['<workbookPr date1904="1"/>', Date.UTC(2029, 2, 2, 12)],
  ])('counts days as the workbook says: %s', (settings, value) => {
    const bytes = packed([row('<c s="3"><v>45717.5</v></c>')], { settings });
    expect(firstCells(scanned(bytes))).toEqual([[{ kind: 'date', value }]]);
  });

  it.each([
    ['a string after an empty one', '<c t="s"><v>1</v></c>', 'second'],
    ['a decimal comma in a number', '<c><v>12,5</v></c>', '12,5'],
    ['an escape that is itself escaped', '<c t="str"><v>&amp;lt;</v></c>', '&lt;'],
    ['letters given by number', '<c t="str"><v>&#181;&#x1F9EA;</v></c>', 'µ🧪'],
    ['a test with no saved result', '<c t="b"><f>A2=1</f></c>', UNSAVED_FORMULA],
  ])('is right where SheetJS is not: %s', (_, cell, expected) => {
    const strings = '<sst><si/><si><t>second</t></si><si><t>third</t></si></sst>';
    expect(firstCells(scanned(packed([row(cell)], { strings })))).toEqual([[expected]]);
  });

  it.each([
    ['rows out of order', '<row r="2"><c><v>2</v></c></row><row r="1"><c><v>1</v></c></row>', [[1], [2]]],
    ['a cell written twice', '<row><c r="A1"><v>1</v></c><c r="A1" t="s"/></row>', [[1]]],
    [
      'a cell in another row',
      '<row><c r="A2"><v>2</v></c><c r="B1"><v>1</v></c></row>',
      [
        ['', 1],
        [2, ''],
      ],
    ],
    ['CDATA', '<row><c t="inlineStr"><is><t><![CDATA[<5]]></t></is></c></row>', [['<5']]],
    [
      'a date in ISO form',
      '<row><c t="d" s="3"><v>2025-03-01</v></c></row>',
      [[{ kind: 'date', value: Date.UTC(2025, 2, 1) }]],
    ],
  ])('leaves %s to SheetJS', (_, rows, cells) => {
    const bytes = packed([sheetOf(rows)]);
    const fallBack = vi.fn(() => bySheetJs(bytes));
    expect(firstCells(readOrdinaryBook(unzip(bytes), fallBack))).toEqual(cells);
    expect(fallBack).toHaveBeenCalledOnce();
  });

  it('reads the other sheets of a workbook after SheetJS has read one', () => {
    const unusual = row('<c t="inlineStr"><is><t><![CDATA[a]]></t></is></c>');
    const ordinary = row('<c t="str"><f>1</f><v>b</v></c><c><f>1</f></c><c t="str"><f>1</f></c>');
    const bytes = packed([unusual, ordinary]);
    const { sheets } = contents(openBook(bytes, {}));
    expect(sheets.map(({ cells }) => cells)).toEqual([[['a']], [['b', UNSAVED_FORMULA, UNSAVED_FORMULA]]]);
    expect(contents(bySheetJs(bytes)).sheets).toEqual(sheets);
  });

  it('passes over a comment before the cells', () => {
    const sheet = `<!-- Made by a LIMS -->${row('<c><v>1</v></c>')}`;
    expect(firstCells(scanned(packed([sheet])))).toEqual([[1]]);
  });

  it('refuses a string that the workbook does not hold', () => {
    expect(() => readTable(packed([row('<c t="s"><v>7</v></c>')]))).toThrow(/damaged/);
  });

  it('refuses a few cells that span more than the limit, without SheetJS', () => {
    const wide = `<row>${'<c><v>1</v></c>'.repeat(16_000)}</row>`;
    const bytes = packed([sheetOf(wide + '<row><c><v>1</v></c></row>'.repeat(1300))]);
    expect(scanned(bytes).sheets[0].grid).toThrow(/limit is 20,000,000 cells/);
  });
});

describe('a spoilt workbook ends in a table or a refusal', () => {
  const SCRAPS = [
    '<',
    '>',
    '/',
    '"',
    '&',
    '=',
    ':',
    '-1',
    '99999999',
    '1e9',
    '\0',
    'é',
    '<c>',
    '</row>',
    '<!--',
    '<v>',
  ];

  function spoilt(text, random) {
    const below = (count) => Math.floor(random() * count);
    const at = below(text.length);
    const edits = [
      () => text.slice(0, at),
      () => text.slice(0, at) + text.slice(at + 1 + below(40)),
      () => text.slice(0, at) + text.slice(below(text.length)),
      () => text.slice(0, at) + SCRAPS[below(SCRAPS.length)] + text.slice(at + below(2)),
      () => text.slice(0, at) + text.slice(at).replace(/\d+/, SCRAPS[below(SCRAPS.length)]),
    ];
    return edits[below(edits.length)]();
  }

  function expectBothEnds(spoil) {
    const ends = range(2 * SEEDS).map(
      (seed) => typeof outcome(() => readTable(spoil(seed, seeded(seed + 1000)))),
    );
    expect(new Set(ends)).toEqual(new Set(['object', 'string']));
  }

  it('with changes to its XML', () => {
    expectBothEnds((seed, random) => {
      const [[sheet], options] = randomParts(seed);
      if (seed % 4 === 0) return packed([sheet], { ...options, strings: spoilt(options.strings, random) });
      return packed([spoilt(sheet, random)], options);
    });
  }, 60_000);

  it('with changes to its bytes', () => {
    expectBothEnds((seed, random) => {
      const bytes = packed(...randomParts(seed));
      bytes[Math.floor(random() * bytes.length)] = random() * 256;
      return bytes;
    });
  }, 60_000);
});

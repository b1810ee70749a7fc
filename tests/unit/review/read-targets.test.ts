import { describe, expect, test } from 'vitest';
import { utils, write } from 'xlsx';
import { openBook } from '../../../electron/import/formats/open-book';
import { readBook } from '../../../electron/import/read-table';
import { findTargetsSheet, readTargets } from '../../../electron/import/targets/read-targets';
import { targetsFrom } from './lab';

function bookOf(sheets) {
  const workbook = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(workbook, utils.aoa_to_sheet(rows), name);
  return openBook(write(workbook, { type: 'buffer', bookType: 'xlsx' }), {});
}

describe('reading a table of targets', () => {
  test.each([
    [['Lot,Mean,SD', 'A,5.2,0.13'], { target: 5.2, sigma: 0.13, allowableError: null, uncertainty: null }],
    [['LOT;Target;CV %', 'A;5,2;2,5'], { target: 5.2, sigma: 0.13 }],
    [['Lot,Target mean (mmol/L),Std. dev.,%CV', 'A,5.2,0.1,2.5'], { target: 5.2, sigma: 0.1 }],
    [['Lot,Mean,CV,TEa %,u %', 'A,-4,2.5%,10,0.8'], { sigma: 0.1, allowableError: 10, uncertainty: 0.8 }],
    [['Lot,Mean,Sigma,Target uncertainty %', 'A,4,0.1,1.5'], { target: 4, uncertainty: 1.5 }],
    [
      ['Lot,Mean,TEa (mmol/L),Expanded uncertainty %', 'A,4,0.5,3'],
      { allowableError: 12.5, uncertainty: 1.5 },
    ],
    [['Targets for 2026', '', 'Lot,Mean,SD', ',mg/L,mg/L', 'A,5.2,-'], { row: 5, target: 5.2, sigma: null }],
  ])('%j', (lines, values) => {
    expect(targetsFrom(lines).rows).toMatchObject([{ keys: ['A'], ...values }]);
  });

  test('an empty key continues the one above, and remarks are no keys', () => {
    const { keyColumns, rows } = targetsFrom([
      'Analyte,Level,Mean,Comment',
      'Na,1,120,new',
      ',2,150,',
      'K,1,3,',
    ]);
    expect(keyColumns).toEqual(['Analyte', 'Level']);
    expect(rows.map(({ keys }) => keys.join())).toEqual(['Na,1', 'Na,2', 'K,1']);
  });

  test('a cell formatted as a percentage is read as it is shown', () => {
    const book = bookOf({
      Targets: [
        ['Lot', 'Mean', 'CV'],
        ['A', 200, { t: 'n', v: 0.025, z: '0.0%' }],
      ],
    });
    expect(readTargets(book, {}, '/lab/qc.xlsx').rows[0].sigma).toBe(5);
  });

  test.each([
    [['Lot,Mean,SD', 'A,5.2,0.1', 'B,about 5,0.1'], /B3 is "about 5"/],
    [['Lot,Mean,SD', 'A,5.2,0'], /C2.*greater than 0/],
    [['Lot,Mean,CV %', 'A,5.2,-1'], /C2.*greater than 0/],
    [['Lot,Mean,CV %', 'A,,2'], /C2 needs a mean/],
    [['Lot\tMean\tSD', 'A\t1,250\t12'], /"1,250" in B2 can be read in two ways/],
    [['Lot,Mean,Target', 'A,5.2,5.3'], /both "Mean" and "Target"/],
    [['Lot,Result', 'A,5.2'], /headed Mean or Target/],
    [['Lot,Mean,SD'], /no values/],
  ])('refuses %j', (lines, message) => {
    expect(() => targetsFrom(lines)).toThrow(message);
  });

  test('a sheet of targets is not taken for the results, nor named as if it might be', () => {
    const rows = (count, row) => Array.from({ length: count }, (_, place) => row(place));
    const Targets = [
      ['Analyte', 'Mean', 'SD'],
      ...rows(30, (place) => [`Test ${place}`, 5 + place / 7, 0.2]),
    ];
    const Results = [
      ['Analyte', 'Result'],
      ...rows(20, (place) => [`Test ${place % 2}`, 5 + Math.sin(place)]),
    ];
    expect(readBook(bookOf({ Targets, Results }), {})).toMatchObject({ sheet: 'Results', warnings: [] });
    expect(readBook(bookOf({ Results, More: Results }), {}).warnings[0]).toContain('would fit too');
  });

  test('another analyte’s results are no sheet of targets, though they carry their target', () => {
    const results = (mean) => [
      ['Date', 'Result', 'Target', 'SD'],
      ['2026-01-01', mean + 1, mean, 1],
    ];
    const sheets = { Sodium: results(140), Potassium: results(4) };
    expect(findTargetsSheet(bookOf(sheets), 'Sodium')).toBeNull();
    expect(
      findTargetsSheet(
        bookOf({
          ...sheets,
          Sheet3: [
            ['Analyte', 'Target', 'SD'],
            ['Sodium', 140, 1],
          ],
        }),
        'Sodium',
      ),
    ).toBe('Sheet3');
  });

  test('the sheet named like targets is preferred to one of statistics', () => {
    const values = (mean) => [
      ['Lot', 'Mean', 'SD'],
      ['A', mean, 1],
    ];
    const book = bookOf({
      Results: [
        ['Lot', 'Result'],
        ['A', 5],
      ],
      March: values(6),
      Targets: values(7),
    });
    expect(findTargetsSheet(book, 'Results')).toBe('Targets');
    expect(readTargets(book, {}, '/lab/qc.xlsx')).toMatchObject({
      name: 'qc.xlsx, sheet Targets',
      rows: [{ target: 7 }],
    });
    expect(() => readTargets(book, { sheet: 'Lots' }, '/lab/qc.xlsx')).toThrow(
      /sheets are: Results, March, Targets/,
    );
  });
});

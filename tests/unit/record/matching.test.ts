import { randomInt, randomLcg } from 'd3-random';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeTables } from '../../../electron/table/merge/merge';
import { readLines } from '../import/files';

const HEADER = 'Date,Result,Analyst';
const ROWS = ['2025-03-01,12.4,A', '2025-03-02,12.6,B', '2025-03-03,12.4,A', '2025-03-04,12.5,B'];

/** For each old row, the row of the new file that it is taken for, or −1; and the old rows that are in doubt. */
function matched(before, after, sameRows = []) {
  const base = readLines(before).table;
  const options = { keepTyped: true, gone: 'drop', sameRows, series: [], unreadOrigins: [] };
  const { plan, tables } = mergeTables({ current: base, base, fresh: readLines(after).table }, options);
  const rows = Array(base.rowCount).fill(-1);
  for (const row of plan.read) if (row.base >= 0) rows[row.base] = tables.fresh.sourceRows[row.fresh] - 2;
  return { rows, doubts: plan.doubts.map(({ id }) => id) };
}
const bare = (values) => ['X', ...(Array.isArray(values) ? values.map(String) : values.split(' '))];

describe('dated rows', () => {
  it.each([
    ['rows added', ['2025-02-28,12.4,A', ...ROWS, '2025-03-05,12.4,A'], [1, 2, 3, 4]],
    ['a row removed', ROWS.toSpliced(1, 1), [0, -1, 1, 2]],
    [
      'a value corrected under an inserted row',
      ROWS.toSpliced(1, 1, '2025-03-01,12.6,B', '2025-03-02,16.2,B'),
      [0, 2, 3, 4],
    ],
    ['a date corrected', ROWS.with(1, '2025-03-20,12.6,B'), [0, 1, 2, 3]],
    ['a name corrected', [...ROWS.with(3, '2025-03-04,12.5,C'), '2025-03-05,12.5,B'], [0, 1, 2, 3]],
    ['a row replaced by another', ROWS.with(1, '2025-03-20,11.1,B'), [0, -1, 2, 3]],
    ['sorting and a correction', ROWS.with(0, '2025-03-01,14.2,A').toReversed(), [3, 2, 1, 0]],
    ['every value recalculated', ROWS.map((row) => row.replace(',12.', ',22.')), [0, 1, 2, 3]],
  ])('are known after %s', (_, rows, expected) =>
    expect(matched([HEADER, ...ROWS], [HEADER, ...rows])).toEqual({ rows: expected, doubts: [] }),
  );

  it.each([
    ['the last row gives way to the next day’s, of the same value', ROWS.with(3, '2025-03-05,12.5,B')],
    ['the last day has another result from another analyst', ROWS.with(3, '2025-03-04,13.5,A')],
  ])('are in doubt where %s, until the user decides', (_, rows) => {
    const files = [
      [HEADER, ...ROWS],
      [HEADER, ...rows],
    ];
    expect(matched(...files)).toEqual({ rows: [0, 1, 2, -1], doubts: [3] });
    expect(matched(...files, [3]).rows).toEqual([0, 1, 2, 3]);
  });
});

describe('named rows with no date', () => {
  it('follow each lot through any deletions, corrections and shuffling', () => {
    const ids = Array.from({ length: 20 }, (_, id) => id);
    const lines = (rows, changed) => [
      'Lot,X',
      ...rows.map((id) => `L${id},${changed.includes(id) ? 70 + id : id < 20 ? id % 3 : 50}.5`),
    ];
    const property = fc.property(
      fc.shuffledSubarray([...ids, 20, 21], { minLength: 3 }),
      fc.subarray(ids),
      (after, corrected) => {
        const files = [lines(ids, []), lines(after, corrected)];
        const { rows, doubts } = matched(...files);
        // Doubt is for a file in which next to nothing is as it was.
        const unchanged = after.filter((id) => id < 20 && !corrected.includes(id));
        if (4 * unchanged.length >= after.length) expect(doubts).toEqual([]);
        expect(doubts.length > 0 ? matched(...files, doubts).rows : rows).toEqual(
          ids.map((id) => after.indexOf(id)),
        );
      },
    );
    fc.assert(property);
  });

  it('are not taken for yesterday’s because they have its times, even if one value agrees', () => {
    const file = (values) => ['Time,Result', ...values.map((value, hour) => `1${hour}:00,${value}`)];
    const { rows, doubts } = matched(
      file([9.1, 9.2, 9.3, 9.4, 9.5, 9.6]),
      file([8.1, 9.2, 8.3, 8.4, 8.5, 8.6]),
    );
    expect(rows).toEqual(Array(6).fill(-1));
    expect(doubts).toHaveLength(6);
  });
});

describe('bare results', () => {
  it.each([
    ['a window that moves on', '1.5 2.5 3.5 4.5 5.5', '2.5 3.5 4.5 5.5 1.5', [-1, 0, 1, 2, 3]],
    ['an insertion among equal values', '1.5 1.5 2.5 1.5 3.5', '1.5 1.5 9.5 2.5 1.5 3.5', [0, 1, 3, 4, 5]],
    ['a correction', '1.5 2.5 3.5', '1.5 5.2 3.5', [0, 1, 2]],
    ['a correction of the last', '1.5 2.5 3.5', '1.5 2.5 5.3', [0, 1, 2]],
    ['being turned over', '1.5 2.5 3.5 4.5 5.5', '5.5 4.5 3.5 2.5 1.5', [4, 3, 2, 1, 0]],
  ])('are known after %s', (_, before, after, expected) =>
    expect(matched(bare(before), bare(after))).toEqual({ rows: expected, doubts: [] }),
  );

  it('pay no heed to a running number', () => {
    const numbered = (values) => ['No,X', ...values.map((value, row) => `${row + 1},${value}`)];
    expect(matched(numbered([1.5, 2.5, 3.5]), numbered([9.5, 1.5, 2.5, 3.5])).rows).toEqual([1, 2, 3]);
  });

  it('of another day are all new, though the first is like yesterday’s last', () => {
    expect(matched(bare('5.5 6.5 5.5 7.5'), bare('7.5 5.5 6.5 6.5 8.5'))).toEqual({
      rows: [-1, -1, -1, -1],
      doubts: [3],
    });
  });

  const coarse = (count, seed) => {
    const draw = randomInt.source(randomLcg(seed / 1000))(4);
    return Array.from({ length: count }, () => 7 + draw() + 0.5);
  };

  it('of four different values are never taken for others, however they roll and are corrected', () => {
    const change = fc.record({
      seed: fc.nat(999),
      left: fc.nat(300),
      added: fc.nat(60),
      fixes: fc.array(fc.nat(799), { maxLength: 4 }),
    });
    const property = fc.property(change, ({ seed, left, added, fixes }) => {
      const all = coarse(800 + added, seed);
      const later = all.map((value, row) => (fixes.includes(row) ? 20.5 : value)).slice(left);
      const { rows } = matched(bare(all.slice(0, 800)), bare(later));
      expect(rows.filter((row, old) => row >= 0 && row !== old - left)).toEqual([]);
      expect(rows.filter((row) => row >= 0).length).toBeGreaterThan(800 - left - 25);
      expect(rows[550]).toBe(550 - left);
    });
    fc.assert(property, { numRuns: 60 });
  });

  it('of an unrelated file, with the same four values, match nothing for sure', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { rows } = matched(bare(coarse(300, seed)), bare(coarse(300, 500 + seed)));
      expect(rows.filter((row) => row >= 0)).toEqual([]);
    }
  });
});

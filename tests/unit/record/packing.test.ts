import { expect, test } from 'vitest';
import { atOnce, gently, mapInSteps } from '../../../electron/files/gently';
import { pack, unpack } from '../../../electron/workers/packing';

test('a table crosses between processes whole, with each of its words sent once', async () => {
  const lots = Array.from({ length: 50_001 }, (_, row) => (row % 7 ? `Lot ${row % 3}` : ''));
  const columns = [
    { name: 'Lot', type: 'text', values: lots },
    { name: 'Result', values: Float64Array.of(1.5, NaN), unread: new Map([[1, '<5']]) },
  ];
  const message = { table: { columns }, asRead: undefined, series: ['Lot'], ranges: [[1, 2]] };
  const packed = structuredClone(atOnce(pack(message)));
  expect(packed.packed.table.columns[0].values.distinctTexts).toEqual(['', 'Lot 1', 'Lot 2', 'Lot 0']);
  expect(await gently(unpack(packed))).toStrictEqual(message);
});

test('long work lets other work in before it ends', async () => {
  const done = [];
  setImmediate(() => done.push('other'));
  const slowly = (item) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    return done.push(item);
  };
  await gently(mapInSteps(['first', 'last'], slowly));
  expect(done).toEqual(['first', 'other', 'last']);
});

import { isDeepStrictEqual } from 'node:util';
import { serialize } from 'node:v8';
import { patchOf, withPatch } from '@shared/ipc/patch';
import { chartSettingsSchema } from '@shared/schema/chart-settings';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { fillWeights } from '../../../electron/examples/examples';

const analysisOf = ({ count, label, kind, h, target, companions }) =>
  analyse(
    fillWeights(count),
    chartSettingsSchema.parse({
      data: { values: ['Weight 1', 'Weight 2'], label },
      estimation: { target: target?.[0] },
      scheme: { kind, h },
      companions,
    }),
  );

test('any analysis comes back whole from a patch against any other', () => {
  const analyses = fc
    .record({
      count: fc.constantFrom(20, 150),
      label: fc.constantFrom(null, 'Date'),
      kind: fc.constantFrom('cusum', 'vmask', 'ewma'),
      h: fc.constantFrom(2, 5),
      target: fc.constantFrom([], [67]),
      companions: fc.subarray(['xbar', 'range']),
    })
    .map(analysisOf);
  fc.assert(
    fc.property(analyses, fc.option(analyses), (fresh, known) => {
      expect(withPatch(known, structuredClone(patchOf(fresh, known, isDeepStrictEqual)))).toStrictEqual(
        fresh,
      );
    }),
  );
});

test('texts are compared too, and gaps count as equal', () => {
  const known = { labels: ['a', 'b'], notes: ['a', 'b'], values: Float64Array.of(NaN, 0) };
  const fresh = { labels: ['a', 'b'], notes: ['a', 'c'], values: Float64Array.of(NaN, 0) };
  const restored = withPatch(known, patchOf(fresh, known, isDeepStrictEqual));
  expect(restored).toEqual(fresh);
  expect(restored.labels).toBe(known.labels);
  expect(restored.values).toBe(known.values);
});

test('a changed h sends a small part of the analysis', () => {
  const [known, fresh] = [5, 4].map((h) => analysisOf({ count: 2000, h }));
  expect(serialize(patchOf(fresh, known, isDeepStrictEqual)).length).toBeLessThan(
    serialize(fresh).length / 5,
  );
});

import { KINDS, kindsWhere } from '@shared/kinds/kinds';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chartOf } from './charts';

/** Results rounded as a lab's are, so that ties happen; some are missing. */
const result = fc.option(
  fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10),
  { freq: 8 },
);
const rows = fc
  .array(fc.record({ x: result, y: result, newStage: fc.nat(20) }), {
    minLength: 1,
    maxLength: 50,
    size: 'max',
  })
  .map((rest) => [{ x: 0.1, y: -0.4, newStage: 1 }, ...rest]);
const kAndH = { k: fc.constantFrom(0, 0.25, 0.5, 1), h: fc.constantFrom(2, 3, 5) };
const takesThese = (kind) => {
  const { model, shape, needs, aim } = KINDS[kind];
  return model === 'normal' && shape !== 'mask' && needs.size !== 'one' && !aim;
};
const scheme = fc.record({
  ...kAndH,
  kind: fc.constantFrom(...kindsWhere(takesThese)),
  headStart: fc.constantFrom(0, 0.4),
  restart: fc.constantFrom('none', 'zero', 'fir'),
  limits: fc.constantFrom('constant', 'fir', 'mfir', 'gfir'),
});

function chart(data, scheme, { scale = 1, level = 0, ...more } = {}) {
  const column = (key) => data.map((row) => (row[key] === null ? null : row[key] * scale + level));
  const stageStarts = data.flatMap(({ newStage }, row) => (newStage === 0 ? [{ row, name: '' }] : []));
  return chartOf(
    { x: column('x'), y: column('y'), id: data.map((_, row) => row) },
    {
      data: { values: ['x', 'y'], stageStarts },
      estimation: { target: [level], sigma: [Math.abs(scale)] },
      runsTests: { set: 'nelson' },
      scheme,
      ...more,
    },
  );
}

test('the mask placed on a point is crossed exactly when the tabular CUSUM signals there', () => {
  const property = fc.property(rows, fc.record(kAndH), (data, parameters) => {
    const { panels, points } = chart(data, parameters);
    points.subgroup.forEach((origin, index) => {
      if (points.n[index] === 0) return;
      const [{ mask }] = chart(data, { ...parameters, kind: 'vmask' }, { mask: { origin } }).panels;
      expect(mask.crossings.length > 0).toBe(panels[0].signal[index] > 0);
    });
  });
  fc.assert(property, { numRuns: 40 });
});

test('negating the data swaps the sides', () => {
  fc.assert(
    fc.property(rows, scheme, fc.constantFrom('cusum', 'ewma', 'xbar'), (data, parameters, kind) => {
      const [plain, negated] = [1, -1].map((scale) => chart(data, { ...parameters, kind }, { scale }));
      expect([...negated.panels[0].signal]).toEqual(
        Array.from(plain.panels[0].signal, (bits) => [0, 2, 1, 3][bits]),
      );
      expect(negated.panels[0].upper).toEqual(plain.panels[0].lower?.map((sum) => 0 - sum));
      expect(negated.runs).toEqual(plain.runs);
    }),
  );
});

test('a change of units changes no signal', () => {
  const units = fc.record({
    scale: fc.constantFrom(0.001, 1.8, 25.4, 1e6),
    level: fc.constantFrom(0, 32, -273.15),
  });
  fc.assert(
    fc.property(rows, scheme, units, (data, parameters, { scale, level }) => {
      const [plain, converted] = [chart(data, parameters), chart(data, parameters, { scale, level })];
      expect(converted.panels[0].signal).toEqual(plain.panels[0].signal);
      expect(converted.shifts.map(({ startedAt }) => startedAt)).toEqual(
        plain.shifts.map(({ startedAt }) => startedAt),
      );
      expect(converted.runs).toEqual(plain.runs);
    }),
  );
});

test('with target and sigma fixed, appending data changes no earlier point', () => {
  fc.assert(
    fc.property(rows, rows, scheme, (data, later, parameters) => {
      const [before, after] = [chart(data, parameters), chart([...data, ...later], parameters)];
      for (const [name, series] of Object.entries(before.panels[0])) {
        if (ArrayBuffer.isView(series)) expect(after.panels[0][name].slice(0, data.length)).toEqual(series);
      }
      expect(after.shifts.slice(0, before.shifts.length)).toEqual(before.shifts);
      expect(after.runs?.failed.slice(0, data.length)).toEqual(before.runs?.failed);
    }),
  );
});

import { designWishSchema, processRecipeSchema } from '@shared/ipc/design-channels';
import { chartSettingsSchema } from '@shared/schema/chart-settings';
import { studySchema } from '@shared/schema/study';
import { firstSignal } from '@shared/wording/start-up-panels';
import { deviation, mean } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { tuned } from '../../../electron/engine/runlength/design';
import { designFor } from '../../../electron/engine/runlength/designer';
import { compareStartUp } from '../../../electron/engine/runlength/start-up-comparison';
import { studyResults } from '../../../electron/engine/runlength/study-results';
import { emptyProject } from '../../../electron/project/create';
import { withSimulatedProcess } from '../../../electron/examples/simulated-process';
import { parseTypedNumbers } from '../../../renderer/ui/typed-number';
import { scheme } from './schemes';

const START_UP_H = { constant: 5.0707, fir: 5.0946, mfir: 5.1752, gfir: 5.2184 };
const design = (wish) => designFor(designWishSchema.parse(wish));

test.each([
  [{}, 370, 'h', 4.77383371],
  [{ k: 0.25, sides: 'upper' }, 1000, 'h', 8.58505835],
  [{ k: 1, headStart: 1, sides: 'upper' }, 500, 'h', 2.33206376],
  [{ kind: 'ewma', ewmaLimits: 'asymptotic' }, 370, 'width', 2.85896057],
  [{ kind: 'xbar' }, 500, 'width', 3.09023231],
])('%o for an ARL of %d has the %s of R spc', (options, arl0, key, limit) => {
  expect(tuned(scheme(options), arl0, 1)[key]).toBeCloseTo(limit, 5);
});

test('an ARL that no h can reach is refused with the nearest that can be', () => {
  // At h = 0 a point signals when it is beyond k: 1 / (2Φ(−3)) = 370.4.
  expect(() => tuned(scheme({ k: 3 }), 100, 1)).toThrow(/least possible is 370\.4.*smaller k/);
  expect(() => tuned(scheme({ k: 0 }), 1e12, 1)).toThrow(/the most is .* limit of h = 1000/);
});

describe('the designer', () => {
  test('takes the shift in data units, and false alarms in days', () => {
    const { scheme, sentences } = design({
      size: 4,
      shift: 4,
      inDataUnits: true,
      sigma: 8,
      byTime: true,
      days: 185,
      hoursApart: 12,
    });
    expect(scheme).toMatchObject({ k: 0.5, h: 4.7738 });
    expect(sentences[0]).toContain('every 370.0 samples on average (185 days)');
  });

  test('refuses less than one sample between false alarms', () => {
    expect(() => design({ byTime: true, days: 0.5, hoursApart: 24 })).toThrow('must be greater than 1');
  });

  test('shifts sigma, not the mean, for a chart of the spread', () => {
    const { sentences, study } = design({ scheme: { kind: 'sd' }, size: 5, arl0: 256.468489 });
    expect(study.shiftOf).toBe('sigma');
    expect(sentences[1]).toContain('after 2.35 samples');
  });
});

describe('a study', () => {
  const results = (study) => studyResults(studySchema.parse({ id: 'a', name: 'A', ...study }));

  test('tunes the start-up limits to one ARL, and shows what they cost', () => {
    const found = results({
      schemes: Object.keys(START_UP_H).map((limits) => ({ limits })),
      tunedTo: 500,
      shifts: [0, 1],
    });
    for (const { scheme } of found) expect(scheme.h).toBeCloseTo(START_UP_H[scheme.limits], 4);
    const risks = found.map(({ earlyAlarm }) => earlyAlarm);
    expect(risks).toEqual(risks.toSorted((a, b) => a - b));
    expect(found[3].table[1].arl).toBeLessThan(found[0].table[1].arl);
  });

  test('keeps the other schemes when one cannot be worked out', () => {
    const [bad, good] = results({ schemes: [{ headStart: 6 }, { kind: 'xbar' }], firstSamples: 10 });
    expect(bad.problem).toContain('head start');
    expect(good.earlyAlarm).toBeCloseTo(1 - (1 - 1 / 370.398347) ** 10, 8);
  });

  test.each([
    ['0 0.5 1', [0, 0.5, 1]],
    ['0, 0.5, 1', [0, 0.5, 1]],
    ['0,0.5,1', [0, 0.5, 1]],
    ['0; 0,5; 1', [0, 0.5, 1]],
    ['0 0,5 −1,25 ', [0, 0.5, -1.25]],
  ])('takes its shifts typed as "%s"', (typed, shifts) => {
    expect(parseTypedNumbers(typed)).toEqual(shifts);
  });
});

test('the start-up comparison charts the data under each h', () => {
  const values = Float64Array.from({ length: 10 }, () => 1.5);
  const table = {
    columns: [{ name: 'x', type: 'number', values, unread: new Map() }],
    rowCount: 10,
    sourceRows: new Uint32Array(10),
  };
  const settings = chartSettingsSchema.parse({
    data: { values: ['x'] },
    estimation: { target: 0, sigma: 1 },
  });
  const { panels } = compareStartUp({ table, settings, scheme: settings.scheme, size: 1, arl0: 500 });
  expect(panels.map((panel) => panel.scheme.h)).toEqual(Object.values(START_UP_H));
  // The sum is t. The limits are 5.07; 2.55, 3.01, 3.39, 3.71; 1.29, 2.35, 3.01, 3.48; and 2.61, 1.88.
  expect(panels.map(firstSignal)).toEqual([6, 4, 4, 2]);
});

test('a simulated process has the mean and sigma of each segment, and repeats with its seed', () => {
  const segments = [
    { length: 10_000, shift: 0 },
    { length: 10_000, shift: 1.5, sigmaTimes: 2 },
  ];
  const make = (seed) =>
    withSimulatedProcess(emptyProject(), processRecipeSchema.parse({ target: 67, sigma: 8, segments, seed }));
  const results = (project) => project.datasets[0].table.columns[0].values;
  const [before, after] = [results(make(3)).slice(0, 10_000), results(make(3)).slice(10_000)];
  expect(Math.abs(mean(before) - 67)).toBeLessThan(4 * 0.08);
  expect(Math.abs(mean(after) - 79)).toBeLessThan(4 * 0.16);
  expect(deviation(after) / 16).toBeCloseTo(1, 1);
  expect(results(make(3))).toEqual(results(make(3)));
  expect(results(make(4))).not.toEqual(results(make(3)));
  expect(make(3).charts[0].settings.companions).toEqual(['ewma', 'xbar']);
});

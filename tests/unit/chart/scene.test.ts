import { placeAt, xOfPoint, yAt } from '@shared/scene/geometry';
import { hitAt, nearestPoint } from '@shared/scene/hit-test';
import { zoomWithin } from '@shared/scene/view';
import { describe, expect, test } from 'vitest';
import { eventful, individuals, marksOf, noise, sceneOf, texts, textsOf } from './charts';

/** Pixels back to point indices and values, to compare with sums worked by hand. */
function inValues(scene, pixels, panel = 0) {
  const { box, min, max } = scene.panels[panel];
  const tidy = (value) => Math.round(value * 1e6) / 1e6 + 0;
  return pixels.map(([x, y]) => [
    tidy(placeAt(scene, x) - 0.5),
    tidy(min + ((box.bottom - y) / (box.bottom - box.top)) * (max - min)),
  ]);
}
const lines = (scene, element) => marksOf(scene, element, 'line')[0].runs.map((run) => inValues(scene, run));
const levels = (scene, element) =>
  marksOf(scene, element, 'line').flatMap(({ runs }) => runs.map((run) => inValues(scene, run)[0][1]));
const symbols = (scene, element) =>
  inValues(
    scene,
    marksOf(scene, element, 'symbols').flatMap(({ at }) => at),
  );

// With k = 0.5 the upper sum is 1.5, 4, 6.5, 2, 0 and the lower 0, 0, 0, −3.5, −7.
const UP_THEN_DOWN = [2, 3, 3, -4, -4];

describe('a tabular CUSUM', () => {
  test('has both sums, its limits with their values, and its signals labelled', () => {
    const scene = sceneOf(individuals(UP_THEN_DOWN));
    expect(lines(scene, 'upperSumLine')[0].map(([, sum]) => sum)).toEqual([1.5, 4, 6.5, 2, 0]);
    expect(levels(scene, 'limits')).toEqual([5, -5]);
    expect(textsOf(scene, 'limits')).toEqual(['UCL 5', 'LCL −5']);
    expect(symbols(scene, 'upperSignalSymbol')).toEqual([[2, 6.5]]);
    expect(symbols(scene, 'lowerSignalSymbol')).toEqual([[4, -7]]);
    expect(textsOf(scene, 'signalLabels')).toEqual(['3', '5']);
    expect(textsOf(scene, 'shiftStarts')).toEqual(['began 1', 'began 4']);
  });

  test.each([1, -1])('says where a shift of sign %d began, though its first signal is close by', (sign) => {
    const values = [...Array(140).fill(0), ...Array(10).fill(3 * sign)];
    expect(textsOf(sceneOf(individuals(values)), 'shiftStarts')).toEqual(['began 141']);
  });

  test('draws the lower sum upward on request, against the one limit', () => {
    const scene = sceneOf(individuals(UP_THEN_DOWN, { format: { general: { lowerSum: 'up' } } }));
    expect(symbols(scene, 'lowerSignalSymbol')).toEqual([[4, 7]]);
    expect(levels(scene, 'limits')).toEqual([5]);
  });

  test('has one sum and one limit when one-sided', () => {
    const scene = sceneOf(individuals(UP_THEN_DOWN, { settings: { scheme: { sides: 'lower' } } }));
    expect(marksOf(scene, 'upperSumLine', 'line')).toEqual([]);
    expect(levels(scene, 'limits')).toEqual([-5]);
  });

  test('draws start-up limits as a curve', () => {
    const scene = sceneOf(individuals([0, 0, 0, 0], { settings: { scheme: { limits: 'gfir', h: 1 } } }));
    expect(
      lines(scene, 'limits')[0]
        .slice(1, 4)
        .map(([, limit]) => limit.toFixed(2)),
    ).toEqual(['0.50', '0.36', '0.40']);
  });

  test('breaks its lines at a gap and at a new stage', () => {
    const scene = sceneOf(eventful());
    const ends = lines(scene, 'upperSumLine').map((run) => [run[0][0], run.at(-1)[0]]);
    expect(ends.flat()).toEqual([0, 7, 9, 29, 30, 59]);
    expect(textsOf(scene, 'stageBoundaries')).toEqual(['Lot A17', 'Lot B02']);
    expect(
      symbols(scene, 'oddSizeSymbol')
        .map(([index]) => index)
        .sort((a, b) => a - b),
    ).toEqual([4, 36]);
    expect(symbols(scene, 'excludedSymbol').map(([index]) => index)).toEqual([14]);
  });

  test('shows single results in the units of its axis', () => {
    const shown = (dataUnits) => {
      const settings = { data: { size: 4 }, estimation: { target: [10], sigma: [4] }, dataUnits };
      const scene = sceneOf(
        individuals([8, 10, 12, 16], { settings, format: { observationSymbol: { visible: true } } }),
      );
      return symbols(scene, 'observationSymbol').map(([, value]) => value);
    };
    expect(shown(true)).toEqual([-2, 0, 2, 6]);
    expect(shown(false)).toEqual([-1, 0, 1, 3]);
  });

  test('keeps a signal in sight when the axis is set to end below it', () => {
    const scene = sceneOf(individuals(UP_THEN_DOWN, { format: { valueAxis: { max: 3 } } }));
    expect(symbols(scene, 'upperSignalSymbol')).toEqual([[2, 3]]);
    expect(textsOf(scene, 'signalLabels')).toContain('3');
  });
});

describe('a V-mask', () => {
  const settings = { scheme: { kind: 'vmask', h: 2, k: 0.5 } };
  const format = { valueAxis: { min: -20, max: 20 } };

  test('has arms that open by k a step, meet h/k ahead, and ring what lies outside', () => {
    const scene = sceneOf(individuals([0, 0, 2, 2], { settings, format }));
    const [arms, nose] = marksOf(scene, 'mask', 'line').map(({ runs }) => inValues(scene, runs[0]));
    expect(arms.flat()).toEqual([-1, 8, 3, 6, 3, 2, -1, 0]);
    expect(nose[1]).toEqual([7, 4]);
    expect(textsOf(scene, 'mask')).toEqual(['d = 4']);
    expect(symbols(scene, 'crossingSymbol').flat()).toEqual([0, 0, 1, 0]);
  });

  test('does not open across a gap, where the clock stands still', () => {
    const columns = [texts('Run', ['a', 'b', 'c', 'd'])];
    const scene = sceneOf(individuals([0, NaN, 0, 0], { settings, format, columns }));
    expect(lines(scene, 'mask')[0].slice(0, 4).flat()).toEqual([-1, 3.5, 0, 3, 1, 3, 3, 2]);
  });
});

describe('an individuals chart', () => {
  const settings = { scheme: { kind: 'xbar' }, specification: { upper: 4, lower: -4.5 } };

  test('has zones, and specification limits, which a CUSUM has not', () => {
    const scene = sceneOf(individuals([0, 1, 0], { settings }));
    expect(levels(scene, 'zones').sort((a, b) => a - b)).toEqual([-2, -1, 1, 2]);
    expect(textsOf(scene, 'specLimits')).toEqual(['USL 4', 'LSL −4.5']);
    expect(
      levels(sceneOf(individuals([0, 1, 0], { settings: { ...settings, scheme: {} } })), 'specLimits'),
    ).toEqual([]);
  });

  test('labels a point beyond the limits by number, and one that only fails a runs test by that test', () => {
    const scene = sceneOf(
      individuals([0, 3.5, 0, 0, -2.5, -2.5, 0], { settings: { ...settings, runsTests: { set: 'nelson' } } }),
    );
    expect(textsOf(scene, 'signalLabels')).toEqual(['2']);
    expect(textsOf(scene, 'runsLabels')).toEqual(['5']);
  });

  test('shades between a pair of lines, and from a single line to the bottom', () => {
    const scene = sceneOf(
      individuals([0, 1], { settings, format: { limits: { shaded: true }, centreLine: { shaded: true } } }),
    );
    const edges = (element) =>
      [...new Set(marksOf(scene, element, 'area')[0].polygons[0].map(([, y]) => y))].sort((a, b) => a - b);
    expect(edges('limits')).toEqual([3, -3].map((value) => yAt(scene.panels[0], value)));
    expect(edges('centreLine')).toEqual([yAt(scene.panels[0], 0), scene.plot.bottom]);
  });

  test('writes ticks with the digits that a large mean and a small spread need', () => {
    const estimation = { target: [1e9], sigma: [0.001] };
    const scene = sceneOf(
      individuals([1e9, 1e9 + 0.001], { settings: { scheme: { kind: 'xbar' }, estimation } }),
    );
    expect(textsOf(scene, 'valueAxis')).toContain('1000000000.002');
    expect(textsOf(scene, 'limits')).toEqual(['UCL 1000000000.003', 'LCL 999999999.997']);
  });
});

test('an axis whose step or decimals are too coarse for the data still has a true scale', () => {
  const settings = { scheme: { kind: 'xbar' }, estimation: { target: [0.5], sigma: [0.1] } };
  for (const valueAxis of [{ decimals: 0 }, { tickStep: 50 }]) {
    const scene = sceneOf(individuals([0.5], { settings, format: { valueAxis } }));
    expect(textsOf(scene, 'valueAxis')).toEqual(expect.arrayContaining(['0.2', '0.5', '0.8']));
  }
});

test('a point that a rule warns of is hollow, and one that it rejects is filled', () => {
  const scene = sceneOf(individuals([2.1, 2.1, 0, -2.1], { settings: { runsTests: { set: 'westgard' } } }));
  const looks = marksOf(scene, 'runsSymbol', 'symbols').map(({ at, fill, outline }) => [
    at.length,
    fill === outline.colour,
  ]);
  expect(looks).toEqual([
    [2, false],
    [1, true],
  ]);
});

test('dark colours are for the screen, unless the chart has a background of its own', () => {
  const ink = (format, theme) =>
    marksOf(sceneOf(individuals([1], { format }), { theme }), 'title', 'text')[0].style.colour;
  expect(ink({}, 'dark')).not.toBe(ink({}, 'light'));
  expect(ink({ general: { background: '#ffffff' } }, 'dark')).toBe(ink({}, 'light'));
  expect(ink({ general: { background: '#000000' } }, 'light')).toBe(ink({}, 'dark'));
});

test('a pixel finds the element that is drawn there', () => {
  const scene = sceneOf(individuals(UP_THEN_DOWN));
  const at = (index, value) => hitAt(scene, [xOfPoint(scene, index), yAt(scene.panels[0], value)])?.element;
  expect([at(1, -5), at(2, 6.5), at(1, 4), at(0.5, 2.75), at(1, -3)]).toEqual([
    'limits',
    'upperSignalSymbol',
    'upperSumSymbol',
    'upperSumLine',
    undefined,
  ]);
  expect(hitAt(scene, [30, 18]).element).toBe('title');
});

test('a lone peak among 50,000 points can be picked', () => {
  const values = noise(50_000).with(31_234, 9);
  const scene = sceneOf(individuals(values, { settings: { scheme: { kind: 'xbar' } } }));
  expect(nearestPoint(scene, values.length, [xOfPoint(scene, 31_234) + 1, yAt(scene.panels[0], 9)])).toBe(
    31_234,
  );
});

test('a zoom stays inside the chart, and ends when it would show everything', () => {
  const whole = { start: 0, end: 100 };
  expect(zoomWithin(whole, { start: 90, end: 120 })).toEqual({ start: 70, end: 100 });
  expect(zoomWithin(whole, { start: 50, end: 50 })).toEqual({ start: 48, end: 52 });
  expect(zoomWithin(whole, { start: 20, end: 130 })).toBeNull();
});

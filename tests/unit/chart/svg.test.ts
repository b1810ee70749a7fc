import { columnsOf, thinLine } from '@shared/scene/thinning';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { chartSvg } from '../../../electron/report/chart-svg';
import { individuals, marksOf, noise, sceneOf, texts } from './charts';

const svgOf = ({ analysis, chart }, range) => chartSvg(analysis, chart, { width: 860, height: 400, range });

function parsed(svg) {
  const found = { tags: new Set(), texts: [''] };
  const handlers = {
    onopentag: (name) => found.tags.add(name) && found.texts.push(''),
    ontext: (text) => (found.texts[found.texts.length - 1] += text),
  };
  new Parser(handlers, { xmlMode: true }).end(svg);
  return { tags: [...found.tags].sort(), texts: found.texts.map((text) => text.trim()) };
}

test('users’ text stays text, and the chart is paths and text alone', () => {
  const format = {
    title: { text: '<b>A&B</b> "=1+1"\u0000\u001b\ud800 µ° 血糖' },
    pointLabels: { content: 'label' },
  };
  const columns = [texts('Lot', ['<image/>', '&amp;\u0008'])];
  const svg = svgOf(individuals([1, 2], { format, columns, settings: { data: { label: 'Lot' } } }));
  expect(parsed(svg).tags).toEqual(['path', 'svg', 'text', 'title']);
  expect(parsed(svg).texts).toEqual(
    expect.arrayContaining(['<b>A&B</b> "=1+1" µ° 血糖', '<image/>', '&amp;']),
  );
  expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]| id=/u);
});

test('the pages of a long series share one value axis', () => {
  const chart = individuals(noise(200, (index) => (index > 150 ? 2 : 0)));
  const [first, last] = [0, 100].map((start) => parsed(svgOf(chart, { start, end: start + 100 })).texts);
  const valueAxis = (texts) =>
    texts.slice(texts.indexOf('0'), texts.indexOf('Cumulative sum (standard errors)'));
  expect(valueAxis(first)).toContain('60');
  expect(valueAxis(first)).toEqual(valueAxis(last));
  expect(first).not.toContain('200');
  expect(last).toContain('200');
});

test('100,000 points make a small SVG that loses no peak', () => {
  const values = noise(100_000);
  const peaks = [1, 20_001, 55_555, 99_999];
  peaks.forEach((index, place) => (values[index] = place % 2 ? -9 : 9));
  const chart = individuals(values, { settings: { scheme: { kind: 'xbar' }, companions: ['cusum'] } });
  expect(svgOf(chart).length).toBeLessThan(400_000);
  const scene = sceneOf(chart);
  const { box, min, max } = scene.panels[0];
  const drawn = marksOf(scene, 'seriesLine', 'line')[0].runs.flat();
  const beyondEight = drawn.filter(
    ([, y]) => Math.abs(max - ((y - box.top) / (box.bottom - box.top)) * (max - min)) > 8,
  );
  expect(
    beyondEight.map(([x]) => Math.floor(((x - box.left) / (box.right - box.left)) * values.length)),
  ).toEqual(peaks);
});

test('thinning keeps the least and the greatest of every column, in order', () => {
  const series = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1, maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(series, fc.integer({ min: 2, max: 40 }), (values, pixels) => {
      const columns = columnsOf(individuals(values).analysis, { start: 0, end: values.length }, pixels);
      const kept = thinLine(Float64Array.from(values), columns).flat();
      expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
      expect(kept.length).toBeLessThanOrEqual(8 * pixels);
      for (let from = 0; from < values.length; from += columns.size) {
        const all = values.slice(from, from + columns.size);
        const shown = kept
          .filter((index) => index >= from && index < from + columns.size)
          .map((index) => values[index]);
        expect([Math.min(...shown), Math.max(...shown)]).toEqual([Math.min(...all), Math.max(...all)]);
      }
    }),
  );
});

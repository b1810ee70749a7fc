import { PRESETS } from '@shared/scene/looks';
import { reportSettingsSchema } from '@shared/schema/report';
import { expect, test } from 'vitest';
import { chartFigures } from '../../../electron/report/chart-figures';
import { eventful, individuals, marksOf, noise, sceneOf, texts, textsOf } from '../chart/charts';

const { format } = PRESETS.find(({ name }) => name === 'Presentation');

test.each(['portrait', 'landscape'])('%s: stacked panels are printed tall enough to read', (orientation) => {
  const made = eventful(
    { companions: ['xbar', 'range'] },
    { ...format, legend: { size: 14, visible: true } },
  );
  const setup = reportSettingsSchema.parse({ stationery: { page: { orientation } } });
  const [figure] = chartFigures(made.analysis, made.chart, setup).figures;
  const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(Object.values(figure).join()).map(Number);
  for (const { box } of sceneOf(made, { width, height }).panels)
    expect(box.bottom - box.top).toBeGreaterThan(95);
});

test('a limit’s name never stands nearer to the specification than to its own line', () => {
  for (let height = 200; height < 500; height += 7) {
    const settings = { scheme: { kind: 'xbar' }, specification: { lower: -4.2, upper: 40 } };
    const scene = sceneOf(individuals(noise(30), { settings, format }), { height });
    const [{ box, min, max }] = scene.panels;
    const distance = ({ at }, value) =>
      Math.abs(at[1] - (box.bottom - ((value - min) / (max - min)) * (box.bottom - box.top)));
    for (const label of marksOf(scene, 'limits', 'text').filter(({ text }) => text.startsWith('LCL'))) {
      expect(distance(label, -3)).toBeLessThanOrEqual(distance(label, -4.2) + 3);
    }
  }
});

test('a short panel’s axis keeps the unit', () => {
  const columns = [texts('Unit', Array(30).fill('mmol/L'))];
  const made = individuals(noise(30), { settings: { companions: ['xbar'] }, columns });
  expect(textsOf(sceneOf(made, { height: 280 }), 'valueAxis').join()).toContain('mmol/L');
});

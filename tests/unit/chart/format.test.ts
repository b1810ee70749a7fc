import { PRESETS, withFormatOf, withPreset } from '@shared/scene/looks';
import { formatSchema } from '@shared/schema/format';
import { controls } from '@shared/schema/format-options';
import { describe, expect, test } from 'vitest';
import { emptyProject, newDataset, withAdded } from '../../../electron/project/create';
import { parseProject, serialiseProject } from '../../../electron/storage/project-format';
import { RICH_FORMAT } from '../../../electron/examples/rich-format';
import { chartSvg } from '../../../electron/report/chart-svg';
import { eventful, individuals, noise, sceneOf, textsOf } from './charts';

const SIZE = { width: 900, height: 620 };
const charts = [
  eventful(),
  eventful({ scheme: { kind: 'xbar' } }),
  eventful({ scheme: { kind: 'vmask' }, mask: { origin: 26 } }),
  individuals(
    noise(30, (row) => (row < 15 ? 0 : 4)),
    {
      settings: {
        changePoints: true,
        data: {
          voids: [
            { id: 'v', row: 5, column: 'x', reason: 'Clot', who: 'analyst', when: '2025-01-13T09:00:00Z' },
          ],
        },
      },
    },
  ),
];

/** Everything switched on, so that each option has something to act on. */
const everything = formatSchema.parse({
  footnote: { text: 'A footnote' },
  pointLabels: { content: 'subgroup' },
});
for (const options of Object.values(everything)) {
  for (const option of ['visible', 'shaded']) if (option in options) options[option] = true;
}

/** Every other choice of a list, and one other value of anything else. */
function otherValues(control, schema, value) {
  if (control.type === 'choice') return Object.keys(control.names).filter((name) => name !== value);
  if (control.type === 'switch') return [!value];
  if (control.type === 'colour') return ['#123456'];
  if (control.type === 'text') return ['Changed'];
  if (control.type === 'number') return [value + control.step];
  return [[-3, 7].find((number) => schema.safeParse(number).success)];
}

const svgOf = ({ analysis, chart }, format) => chartSvg(analysis, { ...chart, format }, SIZE);
const before = charts.map((charted) => svgOf(charted, everything));

function reopened({ table, chart }, format) {
  const dataset = newDataset('Results', table);
  const project = withAdded(emptyProject(), [dataset], [{ ...chart, format, datasetId: dataset.id }]);
  return parseProject(serialiseProject(project), 'saved.driftline').charts[0].format;
}

describe('every option changes the output and survives save and reopen', () => {
  for (const [element, elementSchema] of Object.entries(formatSchema.shape)) {
    test(element, () => {
      for (const [option, schema] of Object.entries(elementSchema.unwrap().shape)) {
        for (const value of otherValues(controls.get(schema), schema, everything[element][option])) {
          const format = { ...everything, [element]: { ...everything[element], [option]: value } };
          const what = `${element}.${option} = ${value}`;
          // Naming the font that the chart already has is the one choice that rightly changes nothing.
          const changes = charts.some((charted, place) => svgOf(charted, format) !== before[place]);
          expect(changes, what).toBe(!(option === 'font' && value === everything.general.font));
          if (option !== 'shape' && option !== 'font')
            expect(reopened(charts[0], format), what).toEqual(format);
        }
      }
    });
  }
});

test.each([
  [{ limits: { width: 0 } }, 'Width must be between 0.25 and 8.'],
  [{ title: { colour: 'red"/><script>' } }, 'Text colour must be written like #0b62a8.'],
  [{ valueAxis: { min: 3, max: 3 } }, 'The minimum must be below the maximum.'],
  [{ valueAxis: { tickStep: 0 } }, 'Tick step must be greater than 0.'],
  [{ groupAxis: { tickStep: 1.5 } }, 'Tick step must be a whole number.'],
])('refuses %j', (format, message) => {
  expect(formatSchema.safeParse(format).error?.issues[0].message).toBe(message);
});

test('fields are filled in, and other braces are left', () => {
  const title = {
    text: '{chart} {KIND} {unit}: {dates}, {subgroups}, {target}, {sigma}, {k}, {h} {constructor}',
  };
  expect(sceneOf(eventful({}, { title })).title).toBe(
    'Glucose CUSUM mg/dL: 1 Jan 2025 to 1 Mar 2025, 1 to 60, 50 / 52, 1, 0.5, 5 {constructor}',
  );
});

test('the legend is off by default, and lists only what the chart has', () => {
  expect(textsOf(sceneOf(eventful()), 'legend')).toEqual([]);
  const legend = textsOf(sceneOf(eventful({}, { legend: { visible: true } })), 'legend');
  expect(legend).toEqual(expect.arrayContaining(['Upper sum', 'Signal, low', 'Control limits', 'Note']));
  expect(legend).not.toContain('Specification limits');
});

test('a preset restyles, and keeps what the chart shows and says', () => {
  const rich = formatSchema.parse(RICH_FORMAT);
  const plain = withPreset(rich, PRESETS[0]);
  expect(plain.title).toMatchObject({ text: rich.title.text, size: 15, colour: null });
  expect(plain.warningLimits).toMatchObject({ visible: true, label: 'Warning', shadeColour: null });
  for (const preset of PRESETS) {
    expect(withPreset(formatSchema.parse({}), preset)).toEqual(formatSchema.parse(preset.format));
  }
});

test('the monochrome preset leaves no colour', () => {
  const monochrome = PRESETS.find(({ name }) => name === 'Monochrome print');
  const colours = svgOf(charts[0], withPreset(formatSchema.parse(RICH_FORMAT), monochrome)).match(/#\w{6}/g);
  expect(colours.filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
});

test('a copied format does not carry over what is true of one chart alone', () => {
  const source = formatSchema.parse({
    title: { text: 'Glucose', size: 20 },
    subtitle: { text: '{dates}' },
    footnote: { text: 'SOP 12' },
    valueAxis: { title: 'mg/dL', min: 40, size: 14 },
  });
  expect(
    withFormatOf(formatSchema.parse({ title: { text: 'Sodium' }, valueAxis: { max: 150 } }), source),
  ).toMatchObject({
    title: { text: 'Sodium', size: 20 },
    subtitle: { text: '{dates}' },
    footnote: { text: 'SOP 12' },
    valueAxis: { title: '', min: null, max: 150, size: 14 },
  });
});

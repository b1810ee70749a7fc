import { z } from 'zod';
import { numberField, positive, wholeBetween, FURTHEST_VALUE } from './fields';
import {
  amount,
  captionOptions,
  colour,
  FONTS,
  oneOf,
  optionalAmount,
  shadeOptions,
  strokeOptions,
  symbolOptions,
  textOptions,
  toggle,
  wording,
} from './format-options';

/** A part of the chart. Each of its options has a default, so the whole may be left out. */
function element<Shape extends z.ZodRawShape>(shape: Shape): z.ZodPrefault<z.ZodObject<Shape>> {
  return z.object(shape).prefault({} as never);
}

const heading = { visible: toggle('Show', true), text: wording('Text', 500) };
const align = oneOf('Align', { left: 'Left', centre: 'Centre', right: 'Right' }, 'left');
const position = oneOf(
  'Position',
  { auto: 'Automatic', above: 'Above', below: 'Below', left: 'Left', right: 'Right' },
  'auto',
);
const legendName = wording('Name in legend', 60);
const TO_BOTTOM = 'Shade down to the bottom';
const BETWEEN = 'Shade between them';
const sumLine = { ...strokeOptions(1.5), label: legendName, ...shadeOptions('Shade to zero', true) };

const axisEnd = (name: string): z.ZodNumber =>
  numberField(name).refine((end) => Math.abs(end) <= FURTHEST_VALUE, `${name} is too far from 0.`);

const valueAxis = z
  .object({
    titled: toggle('Show its title', true),
    title: wording('Title', 200),
    min: optionalAmount('Minimum', axisEnd),
    max: optionalAmount('Maximum', axisEnd),
    tickStep: optionalAmount('Tick step', positive),
    decimals: optionalAmount('Decimals', (name) => wholeBetween(name, 0, 12)),
    ...textOptions(11),
  })
  .refine(
    ({ min, max }) => min === null || max === null || min < max,
    'The minimum must be below the maximum.',
  )
  .prefault({});

const DATE_STYLES = {
  auto: 'Automatic',
  iso: '2025-01-31',
  'day-first': '31/01/2025',
  'month-first': '01/31/2025',
  'day-month': '31 Jan',
  time: '14:30',
};
export type DateStyle = keyof typeof DATE_STYLES;

/** How a chart looks: its elements, each with its options. Sizes are in pixels, at 96 to the inch. */
export const formatSchema = z.object({
  general: element({
    lowerSum: oneOf('Lower sum', { down: 'Drawn downward', up: 'Drawn upward' }, 'down'),
    font: oneOf('Font', FONTS, 'inter'),
    palette: oneOf('Automatic colours', { colour: 'Colour', grey: 'Black and grey' }, 'colour'),
    background: colour('Background'),
    plotBackground: colour('Plot area'),
  }),

  title: element({ ...heading, align, ...textOptions(15, { bold: true }) }),
  subtitle: element({ ...heading, align, ...textOptions(11.5) }),
  footnote: element({ ...heading, align, ...textOptions(10) }),
  legend: element({
    visible: toggle('Show', false),
    place: oneOf('Place', { top: 'Above', bottom: 'Below', right: 'To the right' }, 'bottom'),
    ...textOptions(11),
  }),

  valueAxis,
  groupAxis: element({
    titled: toggle('Show its title', true),
    title: wording('Title', 200),
    shows: oneOf(
      'Shows',
      { both: 'Numbers and labels', numbers: 'Numbers', labels: 'Labels or dates' },
      'both',
    ),
    dateStyle: oneOf('Dates', DATE_STYLES, 'auto'),
    rotation: amount('Rotation, °', 0, [0, 90, 15]),
    tickStep: optionalAmount('Tick step', (name) => wholeBetween(name, 1, 100_000_000)),
    ...textOptions(11),
  }),
  frame: element(strokeOptions(1)),
  horizontalGrid: element(strokeOptions(1)),
  verticalGrid: element(strokeOptions(1, 'solid', false)),

  upperSumLine: element(sumLine),
  lowerSumLine: element(sumLine),
  seriesLine: element({ ...strokeOptions(1.25), label: legendName, ...shadeOptions(TO_BOTTOM) }),
  centreLine: element({ ...strokeOptions(1), ...captionOptions(true), ...shadeOptions(TO_BOTTOM) }),
  limits: element({ ...strokeOptions(1.25, 'dashed'), ...captionOptions(true), ...shadeOptions(BETWEEN) }),
  warningLimits: element({
    ...strokeOptions(1, 'dotted', false),
    percentOfH: amount('% of h', 75, [1, 99, 5], 'On a CUSUM chart. Warning limits never signal.'),
    sigmas: amount('Sigmas', 2, [0.1, 10, 0.5], 'On the other charts.'),
    ...captionOptions(true),
    ...shadeOptions(BETWEEN),
  }),
  zones: element({ ...strokeOptions(0.5), ...captionOptions(true), ...shadeOptions(BETWEEN, true, 7) }),
  specLimits: element({
    ...strokeOptions(1.25, 'dash-dot'),
    ...captionOptions(true),
    ...shadeOptions(BETWEEN),
  }),
  specValue: element({ ...strokeOptions(1, 'dotted'), ...captionOptions(true), ...shadeOptions(TO_BOTTOM) }),
  stageBoundaries: element({ ...strokeOptions(1), ...captionOptions(true) }),
  shiftStarts: element({
    ...strokeOptions(1, 'dotted'),
    ...captionOptions(true),
    ...shadeOptions('Shade up to the signal'),
  }),
  segmentMeans: element({ ...strokeOptions(2), ...captionOptions(true) }),
  mask: element({
    ...strokeOptions(1.5),
    ...captionOptions(true),
    ...shadeOptions('Shade between the arms', true, 6),
  }),

  upperSumSymbol: element(symbolOptions('circle', 4)),
  lowerSumSymbol: element(symbolOptions('square', 4)),
  seriesSymbol: element(symbolOptions('circle', 4)),
  upperSignalSymbol: element(symbolOptions('triangle-up', 7)),
  lowerSignalSymbol: element(symbolOptions('triangle-down', 7)),
  runsSymbol: element(symbolOptions('diamond', 7)),
  excludedSymbol: element(symbolOptions('cross', 10)),
  voidSymbol: element(symbolOptions('circle', 8, { filled: false })),
  oddSizeSymbol: element(symbolOptions('square', 9, { filled: false })),
  crossingSymbol: element(symbolOptions('circle', 9, { filled: false })),
  observationSymbol: element(symbolOptions('circle', 2, { visible: false })),
  noteSymbol: element(symbolOptions('flag', 9)),

  signalLabels: element({
    points: oneOf('Label', { all: 'Every signal', first: 'First of each shift', none: 'None' }, 'all'),
    content: oneOf(
      'With',
      { subgroup: 'Subgroup number', test: 'Runs test, if any', label: 'Label or date' },
      'subgroup',
    ),
    position,
    ...textOptions(10),
  }),
  runsLabels: element({ visible: toggle('Show', true), position, ...textOptions(10, { italic: true }) }),
  pointLabels: element({
    content: oneOf(
      'Label with',
      {
        none: 'Nothing',
        subgroup: 'Subgroup number',
        label: 'Label, if it has one',
        'label-or-subgroup': 'Label, or else number',
      },
      'none',
    ),
    position,
    ...textOptions(9),
  }),
  lineLabels: element({ values: toggle('Show the values of lines', true), ...textOptions(10.5) }),
});

export type ChartFormat = z.infer<typeof formatSchema>;
export type FormatInput = z.input<typeof formatSchema>;
export type ElementName = keyof ChartFormat;

/** The elements that have all of these options. */
export type ElementWith<Options> = {
  [Name in ElementName]: ChartFormat[Name] extends Options ? Name : never;
}[ElementName];

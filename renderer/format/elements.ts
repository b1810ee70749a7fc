import { KINDS } from '@shared/kinds/kinds';
import { AUTOMATIC_TEXT, FIELDS } from '@shared/scene/surround/fields';
import { formatSchema, type ElementName } from '@shared/schema/format';
import { controls, type Control } from '@shared/schema/format-options';
import type { ChartKind } from '@shared/schema/scheme';

const GROUPS = ['Chart', 'Titles and legend', 'Axes and grid', 'Lines', 'Symbols', 'Labels'] as const;
type Group = (typeof GROUPS)[number];

const HEADING_HINT = `Fields: ${Object.keys(FIELDS)
  .map((field) => `{${field}}`)
  .join(' ')}`;
const ON_RESULTS = 'Drawn on X-bar, individuals and EWMA charts, once entered in the chart’s settings.';

/** Where each element is listed, its name there, and anything that is not plain from its options. */
export const ELEMENTS: Record<ElementName, [group: Group, name: string, hint?: string]> = {
  general: ['Chart', 'Direction, font and background'],
  title: ['Titles and legend', 'Title', HEADING_HINT],
  subtitle: ['Titles and legend', 'Subtitle', HEADING_HINT],
  footnote: ['Titles and legend', 'Footnote', HEADING_HINT],
  legend: ['Titles and legend', 'Legend'],
  valueAxis: [
    'Axes and grid',
    'Value axis',
    'The title and scale are the main chart’s; companions find their own.',
  ],
  groupAxis: [
    'Axes and grid',
    'Subgroup axis',
    'Labels and dates come from the label column, chosen under Data.',
  ],
  frame: ['Axes and grid', 'Frame'],
  horizontalGrid: ['Axes and grid', 'Horizontal grid'],
  verticalGrid: ['Axes and grid', 'Vertical grid'],
  upperSumLine: ['Lines', 'Upper sum'],
  lowerSumLine: ['Lines', 'Lower sum'],
  seriesLine: ['Lines', 'Series', 'The one series of a V-mask, X-bar, EWMA, spread or count chart.'],
  centreLine: ['Lines', 'Centre line'],
  limits: ['Lines', 'Control limits'],
  warningLimits: ['Lines', 'Warning limits', 'A relative-range chart always has them, at 2 sigma.'],
  zones: ['Lines', 'Zones', 'At 1 and 2 sigma, on X-bar and individuals (Levey-Jennings) charts.'],
  specLimits: ['Lines', 'Specification limits', ON_RESULTS],
  specValue: ['Lines', 'Specification value', ON_RESULTS],
  stageBoundaries: ['Lines', 'Stage boundaries', 'The label goes before each stage’s name.'],
  shiftStarts: ['Lines', 'Shift starts'],
  segmentMeans: [
    'Lines',
    'Segment means',
    'Drawn once change points are switched on, under Companion charts.',
  ],
  mask: ['Lines', 'V-mask'],
  upperSumSymbol: ['Symbols', 'Upper sum, in control'],
  lowerSumSymbol: ['Symbols', 'Lower sum, in control'],
  seriesSymbol: ['Symbols', 'Series, in control'],
  upperSignalSymbol: ['Symbols', 'Signal, high'],
  lowerSignalSymbol: ['Symbols', 'Signal, low'],
  runsSymbol: ['Symbols', 'Fails a runs test'],
  excludedSymbol: ['Symbols', 'Excluded from estimates'],
  voidSymbol: ['Symbols', 'Void result'],
  oddSizeSymbol: ['Symbols', 'Other subgroup size'],
  crossingSymbol: ['Symbols', 'Outside the V-mask'],
  observationSymbol: [
    'Symbols',
    'Single results',
    'On a CUSUM chart: distances from target, in the units of its axis.',
  ],
  noteSymbol: ['Symbols', 'Note'],
  signalLabels: ['Labels', 'Signal labels', 'Crowded labels are thinned; zoom in to see more.'],
  runsLabels: ['Labels', 'Runs test labels'],
  pointLabels: ['Labels', 'Point labels', 'Crowded labels are thinned; zoom in to see more.'],
  lineLabels: ['Labels', 'Labels of lines and stages'],
};

export const ELEMENT_GROUPS = GROUPS.map((group) => ({
  group,
  elements: (Object.keys(ELEMENTS) as ElementName[]).filter((element) => ELEMENTS[element][0] === group),
}));

const OF_RESULTS: ElementName[] = [
  'zones',
  'specLimits',
  'specValue',
  'segmentMeans',
  'mask',
  'crossingSymbol',
  'runsSymbol',
  'runsLabels',
  'observationSymbol',
];

/** Whether a chart of this kind, or any that can be stacked under it, could draw the element. */
export function canDraw(kind: ChartKind, element: ElementName): boolean {
  return KINDS[kind].model === 'normal' || !OF_RESULTS.includes(element);
}

export type OptionValue = string | number | boolean | null;

/** Options that do nothing while another is off. */
export const NEEDS: Record<string, string> = { shadeColour: 'shaded', shadeOpacity: 'shaded' };

export function optionsOf(element: ElementName): [option: string, control: Control][] {
  return Object.entries(formatSchema.shape[element].unwrap().shape).map(([option, schema]) => [
    option,
    controls.get(schema) as Control,
  ]);
}

export function placeholderOf(element: ElementName): string {
  return element in AUTOMATIC_TEXT ? AUTOMATIC_TEXT[element as keyof typeof AUTOMATIC_TEXT] : 'Automatic';
}

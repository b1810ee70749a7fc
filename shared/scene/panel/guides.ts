import { KINDS, plotsLevel } from '../../kinds/kinds';
import type { Analysis, LimitsPanel, Panel, SumsPanel } from '../../results/analysis';
import { specifiedOnChart } from '../../results/own-units';
import type { ChartFormat } from '../../schema/format';
import type { Chart } from '../../schema/project';
import type { Point, View } from '../scene';
import { thinLine, type Columns } from '../thinning';

export type GuideElement = 'centreLine' | 'limits' | 'warningLimits' | 'zones' | 'specLimits' | 'specValue';

export interface GuideLine {
  name: string;
  /** A run for each stage, as places on the group axis and values. */
  runs: Point[][];
  /** Its name says all: its value would add nothing. */
  nameOnly?: boolean;
}

/** A reference line, or a pair of them. */
export interface Guide {
  element: GuideElement;
  lines: GuideLine[];
}

/** Without the corners in the middle of level stretches. */
function straightened(run: Point[]): Point[] {
  return run.filter(([, y], corner) => y !== run[corner - 1]?.[1] || y !== run[corner + 1]?.[1]);
}

/** Through the middle of each point, and level out to the ends of the stage. */
function curve(indices: number[], valueAt: (index: number) => number): Point[] {
  const [first, last] = [indices[0], indices[indices.length - 1]];
  const middles = indices.map((index): Point => [index + 0.5, valueAt(index)]);
  return straightened([[first, valueAt(first)], ...middles, [last + 1, valueAt(last)]]);
}

/** Level across each point: limits that change with the subgroup's size. */
function steps(indices: number[], valueAt: (index: number) => number): Point[] {
  return straightened(
    indices.flatMap((index, place): Point[] => [
      [index, valueAt(index)],
      [indices[place + 1] ?? index + 1, valueAt(index)],
    ]),
  );
}

function constant(name: string, value: number | null, { start, end }: View): GuideLine[] {
  return value === null ? [] : [{ name, runs: [[start, end].map((place): Point => [place, value])] }];
}

function zeroLine(name: string, view: View): Guide {
  return {
    element: 'centreLine',
    lines: constant(name, 0, view).map((line) => ({ ...line, nameOnly: true })),
  };
}

function sumsGuides(panel: SumsPanel, format: ChartFormat, view: View, columns: Columns): Guide[] {
  const indices = thinLine(panel.limit, columns);
  const line = (name: string, share: number): GuideLine => ({
    name,
    runs: indices.map((run) => curve(run, (index) => share * panel.limit[index])),
  });
  const pair = ([upper, lower, both]: string[], share: number): GuideLine[] =>
    format.general.lowerSum === 'up' && panel.lower
      ? [line(both, share)]
      : [...(panel.upper ? [line(upper, share)] : []), ...(panel.lower ? [line(lower, -share)] : [])];
  return [
    { element: 'limits', lines: pair(['UCL', 'LCL', 'Limit'], 1) },
    zeroLine(KINDS[panel.kind].aim ? 'Zero' : 'Target', view),
    {
      element: 'warningLimits',
      lines: pair(['UWL', 'LWL', 'Warning'], format.warningLimits.percentOfH / 100),
    },
  ];
}

const isAboveZero = ({ runs }: GuideLine): boolean => runs.some((run) => run.some(([, value]) => value > 0));

function limitsGuides(
  panel: LimitsPanel,
  analysis: Analysis,
  { format, settings }: Chart,
  view: View,
  columns: Columns,
): Guide[] {
  const ofResults = plotsLevel(panel.kind);
  const { isMean, isSmoothed } = KINDS[panel.kind].plotted;
  const indices = thinLine(panel.ucl, columns);
  const line = (name: string, valueAt: (index: number) => number): GuideLine => ({
    name,
    runs: indices.map((run) => (isSmoothed ? curve : steps)(run, valueAt)),
  });
  const pair = (names: string[], sigmas: number): GuideLine[] =>
    [sigmas, -sigmas].map((away, side) =>
      line(names[side], (index) =>
        Math.max(ofResults ? -Infinity : 0, panel.centre[index] + away * panel.spread[index]),
      ),
    );
  const warningLines = pair(['UWL', 'LWL'], format.warningLimits.sigmas);
  const zone = (sigmas: number): Guide => ({
    element: 'zones',
    lines: pair([`+${sigmas}σ`, `−${sigmas}σ`], sigmas).map((edge) => ({ ...edge, nameOnly: true })),
  });
  // A specification lies so far out that it flattens an EWMA, which therefore has it only if no other panel can.
  const showsMeans = [settings.scheme.kind, ...settings.companions].some(
    (kind) => KINDS[kind].plotted.isMean,
  );
  const isSpecified = showsMeans ? isMean : ofResults;
  const [lower, upper, value] = (['lower', 'upper', 'value'] as const).map((key) =>
    specifiedOnChart(analysis, settings.specification[key]),
  );
  const specification: Guide[] = [
    { element: 'specLimits', lines: [...constant('USL', upper, view), ...constant('LSL', lower, view)] },
    { element: 'specValue', lines: constant('Spec', value, view) },
  ];
  return [
    {
      element: 'limits',
      lines: [line('UCL', (index) => panel.ucl[index]), line('LCL', (index) => panel.lcl[index])],
    },
    { element: 'centreLine', lines: [line(ofResults ? 'Target' : 'CL', (index) => panel.centre[index])] },
    ...(isSpecified ? specification : []),
    { element: 'warningLimits', lines: ofResults ? warningLines : warningLines.filter(isAboveZero) },
    ...(isMean ? [zone(2), zone(1)] : []),
  ];
}

/** The reference lines that a panel shows, the most important first. */
export function guidesOf(
  analysis: Analysis,
  panel: Panel,
  chart: Chart,
  view: View,
  columns: Columns,
): Guide[] {
  const guides =
    'mask' in panel
      ? [zeroLine('Zero', view)]
      : 'limit' in panel
        ? sumsGuides(panel, chart.format, view, columns)
        : limitsGuides(panel, analysis, chart, view, columns);
  return guides.filter(
    ({ element, lines }) => chart.format[element].visible && lines.some(({ runs }) => runs.length > 0),
  );
}

import type { ChartFormat, ElementName } from '../schema/format';

export type Theme = 'light' | 'dark';

/** Each role's colour on light, on dark, and then in grey on each. The blue and the teal differ in symbol too. */
const ROLES = {
  ink: ['#1b2129', '#e6e9ed', '#000000', '#ffffff'],
  muted: ['#56606d', '#a3adb9', '#444444', '#bbbbbb'],
  limit: ['#3d4754', '#c3cbd5', '#000000', '#ffffff'],
  rule: ['#8b94a0', '#77828f', '#777777', '#888888'],
  frame: ['#c4cad2', '#48525e', '#999999', '#666666'],
  grid: ['#edeff2', '#252b32', '#e8e8e8', '#2c2c2c'],
  first: ['#0b62a8', '#6cb4f0', '#333333', '#dddddd'],
  second: ['#12897e', '#4cc7b4', '#666666', '#aaaaaa'],
  signal: ['#c4231b', '#ff7b72', '#000000', '#ffffff'],
  caution: ['#9a6200', '#f0bd63', '#333333', '#dddddd'],
  specification: ['#7447a8', '#c3a0f0', '#444444', '#bbbbbb'],
};

const ROLE_OF: Record<Exclude<ElementName, 'general'>, keyof typeof ROLES> = {
  title: 'ink',
  subtitle: 'muted',
  footnote: 'muted',
  legend: 'ink',
  valueAxis: 'muted',
  groupAxis: 'muted',
  frame: 'frame',
  horizontalGrid: 'grid',
  verticalGrid: 'grid',
  upperSumLine: 'first',
  lowerSumLine: 'second',
  seriesLine: 'first',
  centreLine: 'rule',
  limits: 'limit',
  warningLimits: 'caution',
  zones: 'rule',
  specLimits: 'specification',
  specValue: 'specification',
  stageBoundaries: 'rule',
  shiftStarts: 'muted',
  segmentMeans: 'specification',
  mask: 'limit',
  upperSumSymbol: 'first',
  lowerSumSymbol: 'second',
  seriesSymbol: 'first',
  upperSignalSymbol: 'signal',
  lowerSignalSymbol: 'signal',
  runsSymbol: 'caution',
  excludedSymbol: 'muted',
  voidSymbol: 'limit',
  oddSizeSymbol: 'specification',
  crossingSymbol: 'signal',
  observationSymbol: 'rule',
  noteSymbol: 'limit',
  signalLabels: 'signal',
  runsLabels: 'caution',
  pointLabels: 'muted',
  lineLabels: 'limit',
};

const OUTSIDE_PLOT = new Set<ElementName>([
  'title',
  'subtitle',
  'footnote',
  'legend',
  'valueAxis',
  'groupAxis',
]);
const SURFACES: Record<Theme, string> = { light: '#ffffff', dark: '#181c21' };

/** Symbols take the colour of their line, and labels that of their symbol, until given their own. */
function inherited(format: ChartFormat, element: ElementName): string | null | undefined {
  const sources: Partial<Record<ElementName, string | null>> = {
    upperSumSymbol: format.upperSumLine.colour,
    lowerSumSymbol: format.lowerSumLine.colour,
    seriesSymbol: format.seriesLine.colour,
    signalLabels: format.upperSignalSymbol.fill,
    runsLabels: format.runsSymbol.fill,
  };
  return sources[element];
}

function isDark(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((place) => parseInt(colour.slice(place, place + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

export function backgrounds({ general }: ChartFormat, theme: Theme): { page: string; plot: string } {
  const page = general.background ?? SURFACES[theme];
  return { page, plot: general.plotBackground ?? page };
}

/** The colour of an element that has been given none, to suit what lies behind it. */
export function automaticColour(
  format: ChartFormat,
  theme: Theme,
  element: ElementName,
  outside = OUTSIDE_PLOT.has(element),
): string {
  const { page, plot } = backgrounds(format, theme);
  if (element === 'general') return page;
  const column = (format.general.palette === 'grey' ? 2 : 0) + Number(isDark(outside ? page : plot));
  return inherited(format, element) ?? ROLES[ROLE_OF[element]][column];
}

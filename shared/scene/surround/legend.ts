import { max } from 'd3-array';
import { EXCLUDED, ODD_SIZE, SIGNAL_LOWER, SIGNAL_UPPER } from '../../results/analysis';
import { level } from '../geometry';
import type { PanelContent } from '../panel/content';
import type { GuideElement } from '../panel/guides';
import type { Drawing } from '../panel/sheet';
import { struckThrough } from '../panel/void-marks';
import { textMark, type LineElement, type SymbolElement } from '../pen';
import type { Box, Mark, Point } from '../scene';
import { shortened, textWidth } from '../text';
import { anyMarked } from '../thinning';

interface Entry {
  name: string;
  line?: LineElement;
  symbol?: SymbolElement;
}

const SAMPLE_WIDTH = 22;
const SAMPLE_GAP = 5;
const ENTRY_GAP = 14;
const GREATEST_SHARE = 0.3;

const GUIDE_NAMES: Record<GuideElement, string> = {
  centreLine: 'Centre line',
  limits: 'Control limits',
  warningLimits: 'Warning limits',
  zones: 'Zones',
  specLimits: 'Specification limits',
  specValue: 'Specification value',
};

function symbolEntries({ analysis, chart }: Drawing, contents: PanelContent[]): Entry[] {
  const { points, panels, runs } = analysis;

  const present: [SymbolElement, string, boolean][] = [
    ['upperSignalSymbol', 'Signal, high', panels.some(({ signal }) => anyMarked(signal, SIGNAL_UPPER))],
    ['lowerSignalSymbol', 'Signal, low', panels.some(({ signal }) => anyMarked(signal, SIGNAL_LOWER))],
    ['runsSymbol', 'Fails a runs test', runs?.failed.some(Boolean) ?? false],
    [
      'crossingSymbol',
      'Outside the mask',
      panels.some((panel) => 'mask' in panel && panel.mask.crossings.length > 0),
    ],
    ['excludedSymbol', 'Excluded from estimates', anyMarked(points.flags, EXCLUDED)],
    ['voidSymbol', 'Void', analysis.voidResults.length > 0],
    ['oddSizeSymbol', 'Other subgroup size', anyMarked(points.flags, ODD_SIZE)],
    ['observationSymbol', 'Single results', contents.some(({ observations }) => observations.length > 0)],
    ['noteSymbol', 'Note', chart.notes.length > 0],
  ];
  return present
    .filter(([symbol, , isThere]) => isThere && chart.format[symbol].visible)
    .map(([symbol, name]) => ({ symbol, name }));
}

/** Only what the chart has, each once. */
function entriesOf(drawing: Drawing, contents: PanelContent[]): Entry[] {
  const { format } = drawing.chart;
  const traces = contents.flatMap(({ traces }) => traces);
  const series = traces
    .filter(({ line, symbol }) => format[line].visible || format[symbol].visible)
    .map(({ line, symbol }) => {
      const names = new Set(traces.filter((other) => other.line === line).map(({ name }) => name));
      return { line, symbol, name: format[line].label || [...names].join(', ') };
    });
  const guides = contents
    .flatMap(({ guides }) => guides)
    .map(({ element }) => ({ line: element, name: format[element].label || GUIDE_NAMES[element] }));
  const hasMask = format.mask.visible && contents.some(({ panel }) => 'mask' in panel);
  const mask: Entry[] = hasMask ? [{ line: 'mask', name: format.mask.label || 'V-mask' }] : [];
  const hasSegments = format.segmentMeans.visible && drawing.analysis.changePoints !== null;
  const segments: Entry[] = hasSegments
    ? [{ line: 'segmentMeans', name: format.segmentMeans.label || 'Segment means' }]
    : [];
  const entries: Entry[] = [...series, ...symbolEntries(drawing, contents), ...mask, ...segments, ...guides];
  return [...new Map(entries.map((entry) => [entry.line ?? entry.symbol, entry])).values()];
}

/** Where each entry goes, in rows no wider than the room. */
function flowed(widths: number[], room: number): { x: number; row: number }[] {
  let [x, row] = [0, 0];
  return widths.map((width) => {
    if (x > 0 && x + width > room) [x, row] = [0, row + 1];
    x += width + ENTRY_GAP;
    return { x: x - width - ENTRY_GAP, row };
  });
}

/** Draws the legend along one side of the room, and takes that strip from it. */
export function legendMarks(drawing: Drawing, contents: PanelContent[], room: Box): Mark[] {
  const { pen } = drawing;
  const { visible, place } = pen.format.legend;
  if (!visible) return [];
  const style = pen.style('legend');
  const [width, height, rowHeight] = [room.right - room.left, room.bottom - room.top, style.size * 1.6];
  const beside = place === 'right';
  const textRoom = (beside ? width * GREATEST_SHARE : width) - SAMPLE_WIDTH - SAMPLE_GAP;
  const entries = entriesOf(drawing, contents).map((entry) => ({
    ...entry,
    name: shortened(entry.name, style, textRoom),
  }));
  const widths = entries.map(({ name }) => SAMPLE_WIDTH + SAMPLE_GAP + textWidth(name, style));
  const mostRows = (beside ? height : height * GREATEST_SHARE) / rowHeight;
  const places = flowed(widths, beside ? 0 : width).filter(({ row }) => row + 1 <= mostRows);
  const used = ((places.at(-1)?.row ?? -1) + 1) * rowHeight;
  const left = beside ? room.right - (max(widths) ?? 0) : room.left;
  const top = place === 'bottom' ? room.bottom - used : room.top + 3;
  if (beside) room.right = left - ENTRY_GAP;
  else if (place === 'top') room.top += used + 3;
  else room.bottom -= used + 3;
  return places.flatMap(({ x, row }, position) => {
    const { name, line, symbol } = entries[position];
    const [from, y]: Point = [left + x, top + (row + 0.5) * rowHeight];
    const scale = symbol ? Math.min(1, style.size / pen.format[symbol].size) : 1;
    const symbols = symbol ? pen.symbols(symbol, [[from + SAMPLE_WIDTH / 2, y]], scale) : [];
    return [
      ...(line ? pen.line(line, [level(y, from, from + SAMPLE_WIDTH)]) : []),
      ...(symbol === 'voidSymbol' ? symbols.flatMap(struckThrough) : symbols),
      textMark('legend', name, [from + SAMPLE_WIDTH + SAMPLE_GAP, y], style, 'start'),
    ];
  });
}

import { KINDS } from '../../kinds/kinds';
import { onChartScale } from '../../results/own-units';
import { isVoid, voidResultsIn } from '../../results/void-results';
import { clamp, holds } from '../geometry';
import type { Mark, Point, SymbolsMark } from '../scene';
import type { Sheet } from './sheet';

/** How far the stroke reaches from the middle of its symbol, across and down, in symbol sizes. */
const STROKE_REACH = 0.75;

/** Each void result where it lies, on a chart of the results. On another main chart, each void subgroup on its line. */
function voidPlaces(sheet: Sheet): Point[] {
  const { analysis } = sheet.drawing;
  const { panel, columns, traces } = sheet.content;
  const results = voidResultsIn(analysis, columns.start, columns.end);
  if (KINDS[panel.kind].plotted.isMean)
    return results.map(({ index, value }) => [index + 0.5, onChartScale(analysis, value)]);
  if (!sheet.isMain) return [];
  const indices = new Set(results.map(({ index }) => index).filter((index) => isVoid(analysis, index)));
  const levels = 'centre' in panel ? panel.centre : traces[0].values;
  return [...indices].map((index) => [index + 0.5, 'limit' in panel ? 0 : levels[index] || 0]);
}

export function struckThrough(symbols: SymbolsMark): Mark[] {
  const reach = STROKE_REACH * symbols.size;
  const runs = symbols.at.map(([x, y]): Point[] => [
    [x - reach, y + reach],
    [x + reach, y - reach],
  ]);
  return [symbols, { type: 'line', element: 'voidSymbol', runs, stroke: symbols.outline }];
}

/** The axis does not reach for them, so that a blunder cannot flatten the chart: one beyond it sits on the edge. */
export function voidMarks(sheet: Sheet): Mark[] {
  const { plot, drawing } = sheet;
  const at = voidPlaces(sheet)
    .map((place) => sheet.pixel(place))
    .map(([x, y]): Point => [x, clamp(y, plot.top, plot.bottom)])
    .filter((point) => holds(plot, point));
  return drawing.pen.symbols('voidSymbol', at).flatMap(struckThrough);
}

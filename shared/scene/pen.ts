import type { ChartFormat, ElementName, ElementWith } from '../schema/format';
import type { Dash, ShadeFormat, StrokeFormat, SymbolFormat, TextFormat } from '../schema/format-options';
import { corners } from './geometry';
import { automaticColour, backgrounds, type Theme } from './palette';
import type { Anchor, AreaMark, Box, LineMark, Point, SymbolsMark, TextMark, TextStyle } from './scene';

export type LineElement = ElementWith<StrokeFormat>;
export type ShadedElement = ElementWith<ShadeFormat>;
export type SymbolElement = ElementWith<SymbolFormat>;
export type TextElement = ElementWith<TextFormat>;

/** In line widths. Ends are round, so a dash of no length is a dot. */
const DASHES: Record<Dash, number[]> = {
  solid: [],
  dashed: [4, 3.5],
  dotted: [0.1, 3],
  'dash-dot': [6, 3, 0.1, 3],
};

/** Makes marks in the look that the format gives their element, and none for an element that is hidden. */
export class Pen {
  readonly backgrounds: { page: string; plot: string };

  constructor(
    readonly format: ChartFormat,
    private readonly theme: Theme,
  ) {
    this.backgrounds = backgrounds(format, theme);
  }

  line(element: LineElement, runs: Point[][], thinning = 1): LineMark[] {
    const { visible, colour, width, dash } = this.format[element];
    if (!visible || runs.length === 0) return [];
    const stroke = {
      colour: colour ?? this.automatic(element),
      width: width * thinning,
      dash: DASHES[dash].map((length) => length * Math.max(1, width)),
    };
    return [{ type: 'line', element, runs, stroke }];
  }

  shade(element: ShadedElement, polygons: Point[][]): AreaMark[] {
    const { visible, shaded, shadeColour, shadeOpacity, colour } = this.format[element];
    if (!visible || !shaded || polygons.length === 0) return [];
    const shade = shadeColour ?? colour ?? this.automatic(element);
    return [{ type: 'area', element, polygons, colour: shade, opacity: shadeOpacity / 100 }];
  }

  background(of: 'page' | 'plot', box: Box, opacity = 1): AreaMark {
    return {
      type: 'area',
      element: 'general',
      polygons: [corners(box)],
      colour: this.backgrounds[of],
      opacity,
    };
  }

  symbols(element: SymbolElement, at: Point[], scale = 1, isHollow = false): SymbolsMark[] {
    const { visible, shape, size, filled, fill, outline, outlineWidth } = this.format[element];
    if (!visible || at.length === 0) return [];
    const colour = fill ?? this.automatic(element);
    const look = {
      shape,
      size: size * scale,
      fill: filled && !isHollow ? colour : this.backgrounds.plot,
      outline: { colour: outline ?? colour, width: outlineWidth * scale, dash: [] },
    };
    return [{ type: 'symbols', element, at, ...look }];
  }

  /** `outside` is for text beside the plot, of an element that is also found on it. */
  style(element: TextElement, outside?: boolean): TextStyle {
    const { font, size, bold, italic, colour } = this.format[element];
    return {
      font: font === 'chart' ? this.format.general.font : font,
      size,
      bold,
      italic,
      colour: colour ?? automaticColour(this.format, this.theme, element, outside),
    };
  }

  private automatic(element: ElementName): string {
    return automaticColour(this.format, this.theme, element);
  }
}

export function textMark(
  element: ElementName,
  text: string,
  at: Point,
  style: TextStyle,
  anchor: Anchor = 'middle',
  rotation = 0,
): TextMark {
  return { type: 'text', element, text, at, anchor, rotation, style };
}

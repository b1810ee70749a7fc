import type { ElementName } from '../schema/format';
import type { Font, Shape } from '../schema/format-options';

export type Point = [x: number, y: number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A stretch of the group axis. Point i takes up the room from i to i + 1. */
export interface View {
  start: number;
  end: number;
}

export interface Stroke {
  colour: string;
  width: number;
  dash: number[];
}

export interface TextStyle {
  font: Font;
  size: number;
  bold: boolean;
  italic: boolean;
  colour: string;
}

interface Formattable {
  /** The part of the format that decides how it looks. */
  element: ElementName;
}

export interface LineMark extends Formattable {
  type: 'line';
  runs: Point[][];
  stroke: Stroke;
}

export interface AreaMark extends Formattable {
  type: 'area';
  polygons: Point[][];
  colour: string;
  opacity: number;
}

export interface SymbolsMark extends Formattable {
  type: 'symbols';
  at: Point[];
  shape: Shape;
  size: number;
  fill: string;
  outline: Stroke;
}

export type Anchor = 'start' | 'middle' | 'end';

export interface TextMark extends Formattable {
  type: 'text';
  text: string;
  /** Where the anchor lies, halfway up the letters. */
  at: Point;
  anchor: Anchor;
  /** Degrees anticlockwise about `at`. */
  rotation: number;
  style: TextStyle;
}

export type Mark = LineMark | AreaMark | SymbolsMark | TextMark;

/** A charted series. `sign` is −1 for a lower sum that is drawn upward. */
export interface Plotted {
  values: Float64Array;
  sign: 1 | -1;
}

/** Where a panel lies, and the values at its bottom and top. */
export interface PanelFrame {
  box: Box;
  min: number;
  max: number;
  series: Plotted[];
}

/** A chart as plain shapes in pixels, back to front. All are cut to size, so a painter only paints. */
export interface Scene {
  width: number;
  height: number;
  title: string;
  marks: Mark[];
  view: View;
  /** Encloses all the panels. */
  plot: Box;
  panels: PanelFrame[];
}

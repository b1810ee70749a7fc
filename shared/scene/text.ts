import type { Font } from '../schema/format-options';
import type { Box, TextMark, TextStyle } from './scene';

export const FONT_FAMILIES: Record<Font, string> = {
  inter: "Inter, 'Segoe UI', Arial, sans-serif",
  sans: "Arial, 'Liberation Sans', 'Nimbus Sans', Helvetica, sans-serif",
  serif: "'Times New Roman', 'Liberation Serif', 'Nimbus Roman', Times, serif",
  mono: "'Courier New', 'Liberation Mono', 'Nimbus Mono PS', Courier, monospace",
};

/** From the middle of the letters down to their baseline, as a share of the size. */
export const BASELINE_DROP = 0.36;
export const LINE_HEIGHT = 1.3;

/**
 * Upper estimates of Inter's widths, as shares of the size; Arial and Times are no wider.
 * Text is not measured, so that the command line, which has no browser, lays out the same chart.
 */
const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ iljI.,:;'’!·]/, 0.29],
  [/[ftr()[\]/|]/, 0.38],
  [/[1\-°"]/, 0.5],
  [/[mw]/, 0.88],
  [/[aceksvxyz]/, 0.57],
  [/[a-z]/, 0.61],
  [/[\d−–=+<>]/, 0.65],
  [/[MW%@…—ЖШЩЮМЫФжшщюмыфÆŒæœ]/, 1],
  [/\p{Lu}/u, 0.74],
  [/\p{Extended_Pictographic}/u, 1.3],
  [/[ -\u06ff]/, 0.66],
];
const WIDE = 1.02;
const MONO = 0.61;
const BOLDER = 1.05;
const knownWidths = new Map<string, number>();

function characterWidth(character: string): number {
  let width = knownWidths.get(character);
  if (width === undefined) {
    width = WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? WIDE;
    knownWidths.set(character, width);
  }
  return width;
}

export function textWidth(text: string, { font, size, bold }: TextStyle): number {
  let width = 0;
  for (const character of text) {
    width += font === 'mono' && character <= '~' ? MONO : characterWidth(character);
  }
  return width * size * (bold ? BOLDER : 1);
}

/** One line, without the characters that XML forbids or that would turn the text around it back to front. */
export function plain(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]+/gu, ' ').trim();
}

function fittingStart(text: string, style: TextStyle, room: number): string {
  let start = '';
  for (const character of text) {
    room -= textWidth(character, style);
    if (room < 0) break;
    start += character;
  }
  return start;
}

/** Cut short with an ellipsis if it is too wide; empty if not even that fits. */
export function shortened(text: string, style: TextStyle, room: number): string {
  const line = plain(text);
  if (textWidth(line, style) <= room) return line;
  const start = fittingStart(line, style, room - textWidth('…', style)).trimEnd();
  return start && `${start}…`;
}

export function wrapped(text: string, style: TextStyle, room: number, mostLines: number): string[] {
  const rest = plain(text);
  if (mostLines <= 1 || textWidth(rest, style) <= room) return [shortened(rest, style, room)].filter(Boolean);
  const fitting = fittingStart(rest, style, room);
  const line = fitting.includes(' ') ? fitting.slice(0, fitting.lastIndexOf(' ')) : fitting;
  return [line, ...wrapped(rest.slice(line.length), style, room, mostLines - 1)].filter(Boolean);
}

export function textBox({ text, at: [x, y], anchor, rotation, style }: TextMark): Box {
  const width = textWidth(text, style);
  const from = { start: 0, middle: -width / 2, end: -width }[anchor];
  const [sin, cos] = [Math.sin((rotation * Math.PI) / 180), Math.cos((rotation * Math.PI) / 180)];
  const half = style.size * 0.55;
  return {
    left: x + from * cos - half * sin,
    right: x + (from + width) * cos + half * sin,
    top: y - (from + width) * sin - half * cos,
    bottom: y - from * sin + half * cos,
  };
}

/** With a true minus sign. */
export function signed(number: string): string {
  return number.replace(/^-/, '−');
}

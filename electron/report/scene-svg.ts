import type { Mark, Point, Scene, Stroke, SymbolsMark, TextMark } from '@shared/scene/scene';
import { OUTLINES } from '@shared/scene/shapes';
import { BASELINE_DROP, FONT_FAMILIES } from '@shared/scene/text';

type Attributes = Record<string, string | number | false>;

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** The scene's text is already free of the characters that XML forbids. */
function escaped(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== false)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(String(value))}"`)
    .join('');
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

function path(points: Point[]): string {
  return `M${points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}`;
}

function stroked({ colour, width, dash }: Stroke): Attributes {
  return {
    stroke: colour,
    'stroke-width': width,
    'stroke-dasharray': dash.length > 0 && dash.map(rounded).join(' '),
  };
}

function symbolsPath({ at, shape, size }: SymbolsMark): string {
  const radius = size / 2;
  const arc = (across: number): string =>
    `a${rounded(radius)} ${rounded(radius)} 0 1 0 ${2 * rounded(across)} 0`;
  const outline = ([x, y]: Point): string =>
    shape === 'circle'
      ? path([[x - radius, y]]) + arc(radius) + arc(-radius)
      : path(OUTLINES[shape].map(([across, down]) => [x + across * radius, y + down * radius]));
  return at.map((point) => `${outline(point)}Z`).join('');
}

function textTag({ text, at: [x, y], anchor, rotation, style }: TextMark): string {
  const attributes = {
    x,
    y: y + style.size * BASELINE_DROP,
    transform: rotation !== 0 && `rotate(${-rotation} ${rounded(x)} ${rounded(y)})`,
    'text-anchor': anchor,
    'font-family': FONT_FAMILIES[style.font],
    'font-size': style.size,
    'font-weight': style.bold ? 600 : 400,
    'font-style': style.italic && 'italic',
    fill: style.colour,
  };
  return tag('text', attributes, escaped(text));
}

function markTag(mark: Mark): string {
  switch (mark.type) {
    case 'line':
      return tag('path', { d: mark.runs.map(path).join(''), fill: 'none', ...stroked(mark.stroke) });
    case 'area': {
      const d = mark.polygons.map((polygon) => `${path(polygon)}Z`).join('');
      return tag('path', { d, fill: mark.colour, 'fill-opacity': mark.opacity < 1 && mark.opacity });
    }
    case 'symbols':
      return tag('path', { d: symbolsPath(mark), fill: mark.fill, ...stroked(mark.outline) });
    case 'text':
      return textTag(mark);
  }
}

/** Paints a scene as standalone SVG, in paths and text alone, which every editor and word processor reads. */
export function sceneSvg({ width, height, title, marks }: Scene): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    role: 'img',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    // A page's tabular figures are wider than those that the labels were spaced for.
    style: 'font-variant-numeric:normal',
  };
  return tag('svg', attributes, ['', tag('title', {}, escaped(title)), ...marks.map(markTag), ''].join('\n'));
}

import ranges from '@fontsource/inter/unicode.json';

const files = import.meta.glob<string>(
  '../../node_modules/@fontsource/inter/files/*-{400,600}-normal.woff2',
  {
    query: '?inline',
    import: 'default',
    eager: true,
    exhaustive: true,
  },
);

/** "U+0370-0377,U+038C" as a character class. */
function anyOf(range: string): RegExp {
  return new RegExp(`[${range.replaceAll(/(?:U\+)?([0-9A-F]{4}),?/g, '\\u$1')}]`);
}

function face(subset: string, range: string, weight: number): string {
  const file = Object.keys(files).find((name) => name.endsWith(`/inter-${subset}-${weight}-normal.woff2`));
  return `@font-face{font-family:Inter;font-weight:${weight};unicode-range:${range};src:url(${files[file ?? '']})}`;
}

/** CSS that embeds the parts of Inter which `text` uses. Scripts that Inter lacks fall to the system's fonts. */
export function fontFacesFor(text: string): string {
  return Object.entries(ranges)
    .filter(([, range]) => anyOf(range).test(text))
    .flatMap(([subset, range]) => [face(subset, range, 400), face(subset, range, 600)])
    .join('\n');
}

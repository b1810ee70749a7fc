import type { Decimal } from '@shared/schema/import-options';
import { splitUnit } from './units';

/** What a text is worth under each decimal mark; NaN under a mark that cannot have written it. */
export interface WrittenNumber extends Record<Decimal, number> {
  /** Written after the number, as in "98%"; empty if there is none. */
  unit: string;
}

const EXPONENT = String.raw`(?:[eE][+-]?\d{1,3})?`;
const PLAIN = new RegExp(String.raw`^[+-]?(?:\d+(?:\.\d*)?|\.\d+)${EXPONENT}$`);
const LONGEST = 400;

function pattern(mark: string, group: string): RegExp {
  const thousands = String.raw`[1-9]\d{0,2}(?:(?:${group}\d{3})+|(?:[ ']\d{3})+)`;
  const lakhs = String.raw`[1-9]\d?(?:${group}\d{2})+${group}\d{3}(?=${mark}|$)`;
  const whole = mark === ',' ? thousands : `${thousands}|${lakhs}`;
  return new RegExp(String.raw`^[+-]?(?:(?:\d+|${whole})(?:${mark}\d*)?|${mark}\d+)${EXPONENT}$`);
}

const WITH_POINT = pattern(String.raw`\.`, ',');
const WITH_COMMA = pattern(',', String.raw`\.`);

function tidy(text: string): string {
  // A superscript is a footnote or a power, which normalising would turn into a digit.
  if (/(?<![\p{L}])[²³¹⁰-⁹]/u.test(text)) return '';
  return text
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .replace(/^['=]/, '')
    .replace(/^([+-]?\d+)·(?=\d)/, '$1.')
    .replace(/(?<=\d) ?[x×*] ?10\^([+-]?\d+)$/, 'e$1')
    .replace(/^\(([\d., ']+)\)$/, '-$1')
    .replace(/^(\d[\d.,]*)-$/, '-$1')
    .replace(/^([+-]) /, '$1');
}

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);

export function writtenNumber(text: string): WrittenNumber | null {
  if (text.length > LONGEST) return null;
  const isPlain = PLAIN.test(text);
  if (!isPlain && (/^[a-z]/i.test(text) || /^\d+[-/]\d/.test(text))) return null;
  const { digits, unit } = isPlain ? { digits: text, unit: '' } : splitUnit(tidy(text));
  let point = NaN;
  if (isPlain) point = finite(Number(text));
  else if (WITH_POINT.test(digits)) point = finite(Number(digits.replace(/[, ']/g, '')));
  const comma = WITH_COMMA.test(digits)
    ? finite(Number(digits.replace(/[. ']/g, '').replace(',', '.')))
    : NaN;
  return Number.isNaN(point) && Number.isNaN(comma) ? null : { point, comma, unit };
}

/** "1,234" and "1.234" are worth a thousand times more under one mark than under the other. */
export function readsTwoWays({ point, comma }: WrittenNumber): boolean {
  return point !== comma && !Number.isNaN(point) && !Number.isNaN(comma);
}

/** A result beyond a detection limit: "<0.05" is below "0.05". */
export function beyondLimit(text: string): { side: 'below' | 'above'; limit: string } | null {
  const match = /^([<≤＜]|[>≥＞])=?\s*(.+)$/.exec(text);
  if (!match) return null;
  return { side: '<≤＜'.includes(match[1]) ? 'below' : 'above', limit: match[2] };
}

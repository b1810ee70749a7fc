import { writtenNumber } from './numbers';

/** A result with more in its cell than a unit. */
export interface Annotated {
  /** The result alone, with its unit. */
  bare: string;
  addition: 'uncertainty' | 'flag' | 'quantity';
}

const LONGEST = 60;
const PLUS_MINUS = /^\(?(.+?) ?(?:±|\+\/?-) ?\d[\d.,]*(?:[eE][+-]?\d+)?\)? ?(\S*)$/;
/** "12.34(5)" gives the uncertainty of its last digits. */
const LAST_DIGITS = /^(-?\d+[.,]\d+)\(\d{1,2}\)$/;
const SIGN = String.raw`\*{1,3}|!{1,3}|[↑↓▲▼†‡#]{1,2}`;
/** Not U or ND, which say that nothing was found and make the number a limit. */
const LETTERS = 'HH?|LL?|[ABDEJR]|[Hh]igh|[Ll]ow|HIGH|LOW|H[Ii]|L[Oo]|OO[ST]|OK|[Pp]ass|[Ff]ail|PASS|FAIL';
const FLAGGED = [
  new RegExp(String.raw`^(.+?) ?(?:${SIGN}|[([](?:${LETTERS}|${SIGN}|[+-])[)\]])$`),
  new RegExp(String.raw`^(.+?) (?:${LETTERS}|\+{1,3}|-{1,3})$`),
  /^(-?\d+[.,]\d+)(?:HH?|LL?|J|\+{1,3})$/,
  /^(.+%)[+-]{1,3}$/,
  new RegExp(String.raw`^(?:${SIGN}|[HL] ) ?(-?\d+[.,]\d.*)$`),
];
const QUANTITY = /^(\p{L}+) ?[=:]? ?(-?\d[\d.,]*)$/u;

/** Parts "12.3 ± 0.2" and "2.46 % +". */
export function annotatedNumber(cell: string): Annotated | null {
  if (cell.length > LONGEST) return null;
  const text = cell.replace(/\s+/g, ' ');
  const [, result, unit = ''] = PLUS_MINUS.exec(text) ?? LAST_DIGITS.exec(text) ?? [];
  if (result !== undefined) {
    // After "±", a percentage may be that of the result.
    const bare = unit === '' || unit === '%' || /\D$/.test(result) ? result : `${result} ${unit}`;
    return writtenNumber(bare) && { bare, addition: 'uncertainty' };
  }
  const bare = FLAGGED.map((pattern) => pattern.exec(text)?.[1]).find((each) => each && writtenNumber(each));
  return bare ? { bare, addition: 'flag' } : null;
}

/** Parts "pH 7.0", and "Brix 12.4" under the heading "Brix". */
export function namedQuantity(text: string, heading = ''): Annotated | null {
  const [, name, bare] = QUANTITY.exec(text.replace(/^(\S+) ?(pH)$/, '$2 $1')) ?? [];
  if (name === undefined || !writtenNumber(bare)) return null;
  const headingWords = heading.toLowerCase().split(/\P{L}+/u);
  const isQuantity = /^ph$/i.test(name) || (/[.,]/.test(bare) && headingWords.includes(name.toLowerCase()));
  return isQuantity ? { bare, addition: 'quantity' } : null;
}

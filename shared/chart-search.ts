import { nameKey } from './table';

/** A shorter list of charts has no search box. */
export const FEWEST_SEARCHED = 7;

const wordsIn = (text: string): string[] =>
  nameKey(text)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .split(/[\s·]+/)
    .filter(Boolean);

/** Whether a name has every word typed. A number must match whole, so that "level 1" does not find "B12 · Level 2". */
export function matchesSearch(name: string, search: string): boolean {
  const words = wordsIn(name);
  return wordsIn(search).every((wanted) =>
    words.some((word) => (/^\d+$/.test(wanted) ? word.replace(/^l/, '') === wanted : word.includes(wanted))),
  );
}

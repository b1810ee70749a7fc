import type { HelpPage, Passage } from './help-page';

const MOST_FOUND = 30;
const EXCERPT_BEFORE = 30;
const EXCERPT_LENGTH = 110;

export interface Found extends Passage {
  pageTitle: string;
}

function excerpt(text: string, word: string): string {
  const around = text.toLowerCase().indexOf(word) - EXCERPT_BEFORE;
  const start = around > 0 ? text.lastIndexOf(' ', around) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? '…' : ''}${text.slice(start, end).trim()}${end < text.length ? '…' : ''}`;
}

/** The passages that hold every word, the likeliest first, each cut down to an excerpt. */
export function searchHelp(pages: HelpPage[], query: string): Found[] {
  const phrase = query.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const score = ({ heading, text }: Passage): number =>
    (holdsAll(heading) ? 10 : 0) + Math.min(5, text.toLowerCase().split(phrase).length - 1);
  return pages
    .flatMap(({ title, passages }) => passages.map((passage) => ({ ...passage, pageTitle: title })))
    .filter(({ heading, text }) => holdsAll(`${heading} ${text}`))
    .sort((a, b) => score(b) - score(a))
    .slice(0, MOST_FOUND)
    .map((found) => ({ ...found, text: excerpt(found.text, words[0]) }));
}

import { Refusal } from '@shared/refusal';
import { isoDate } from '@shared/table';
import Papa from 'papaparse';
import { quoted, tidyText } from './cells/cell';
import { columnOf } from './cells/column-builder';
import { dateEvidence, decimalEvidence, numberUnder } from './cells/conventions';
import { writtenDate } from './cells/dates';
import { readsTwoWays, writtenNumber } from './cells/numbers';

export interface TypedCells {
  values: Float64Array;
  /** By index, the texts that are neither blank nor readable. */
  unread: Map<number, string>;
}

/** Cells as a spreadsheet puts them on the clipboard: tabs between, quoted only if they hold a line end. */
export function splitPasted(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  if (errors.length === 0 && data.length > 0) return data;
  return lines.split('\n').map((line) => line.split('\t'));
}

function numberReader(texts: string[]): (text: string) => number {
  const { shown, mixed, doubtful } = decimalEvidence(columnOf(texts));
  const isUnsure = doubtful >= 0 && (mixed || (shown === null && texts[doubtful].includes(',')));
  if (isUnsure) {
    const written = texts[doubtful];
    const decimal = `${written.replace(',', '.')}0`;
    throw new Refusal(
      `${quoted(written)} can be read in two ways. Write ${decimal} for the decimal or ${written.replace(/[.,]/, '')} for the whole number.`,
    );
  }
  return (text) => {
    const written = writtenNumber(text);
    if (!written || (written.unit !== '' && written.unit !== '%')) return NaN;
    return numberUnder(written, readsTwoWays(written) && shown ? shown : 'point');
  };
}

function dateReader(texts: string[]): (text: string) => number {
  const { shown, mixed, doubtful } = dateEvidence(columnOf(texts));
  const unsure = doubtful >= 0 && (mixed || shown === null) && writtenDate(texts[doubtful]);
  if (unsure) {
    throw new Refusal(
      `${quoted(texts[doubtful])} can be read day first or month first. Write ${isoDate(unsure.dmy)} or ${isoDate(unsure.mdy)}.`,
    );
  }
  return (text) => writtenDate(text)?.[shown ?? 'dmy'] ?? NaN;
}

/** Reads typed or pasted cells of one column, by one convention for them all. */
export function readTypedCells(texts: string[], type: 'number' | 'date'): TypedCells {
  const tidied = texts.map(tidyText);
  const read = type === 'number' ? numberReader(tidied) : dateReader(tidied);
  const values = Float64Array.from(tidied, read);
  const unread = new Map<number, string>();
  tidied.forEach((text, index) => {
    if (text !== '' && Number.isNaN(values[index])) unread.set(index, text);
  });
  return { values, unread };
}

import { caution, remark, type ReadingNote } from '@shared/schema/reading-note';

// Format 1 kept the reader's notes as bare sentences, so their openings, which can no longer change, are part of it.

const OF_ORDER = ['The rows are out of order: ', 'The rows are in descending order of '];
const REMARKS = [
  'The times in "',
  'The rows were sorted by date',
  'The column names were taken from ',
  'The units were taken from ',
  'The file does not say how its letters are coded',
  'No header row was found',
  'Columns with no name, ',
  'Left out above the table: ',
  'Left out beside the table: ',
  'Left out as a repeated header: ',
  'Left out as summary rows or notes: ',
];

export function noteOfFormat1(text: string): ReadingNote {
  const opensWith = (opening: string): boolean => text.startsWith(opening);
  if (OF_ORDER.some(opensWith)) return { ...caution(text), topic: 'order' };
  return REMARKS.some(opensWith) ? remark(text) : caution(text);
}

import { Refusal } from '@shared/refusal';
import { grouped } from '@shared/phrases';

const MB = 1024 * 1024;

export const MOST_FILE_BYTES = 250 * MB;
export const MOST_UNPACKED_BYTES = 1000 * MB;
/** SheetJS reads a sheet as one string, and V8's strings end at 512 MB. */
export const MOST_PART_BYTES = 500 * MB;
export const MOST_CELLS = 20_000_000;
export const MOST_ROWS = 5_000_000;
export const MOST_COLUMNS = 16_384;

export function checkBytes(what: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  const [size, limit] = [bytes, most].map((count) => grouped(Math.ceil(count / MB)));
  throw new Refusal(`${what} is too large: ${size} MB, and the limit is ${limit} MB.`);
}

const MOST = { cells: MOST_CELLS, rows: MOST_ROWS, columns: MOST_COLUMNS };

export function checkCount(what: 'cells' | 'rows' | 'columns', count: number): void {
  const most = MOST[what];
  if (count > most) throw new Refusal(`The file is too large: the limit is ${grouped(most)} ${what}.`);
}

export function damaged(cause?: unknown): Refusal {
  return new Refusal(
    'The file is damaged or incomplete. Open it in the program that made it and save it again, or use a backup.',
    { cause },
  );
}

export function passwordProtected(): Refusal {
  return new Refusal(
    'The file is protected with a password. Save a copy without the password and open that.',
  );
}

import type { GridField, LotEdit, LotRow } from '@shared/ipc/target-channels';
import { counted, figure, measured } from '@shared/phrases';
import { Refusal } from '@shared/refusal';
import { numberText, parseTypedNumber } from '../ui/typed-number';

export const GRID_COLUMNS: { field: GridField; heading: string; title?: string }[] = [
  { field: 'target', heading: 'Mean' },
  { field: 'sigma', heading: 'SD' },
  { field: 'cv', heading: 'CV %', title: 'Sets the SD from the mean' },
  { field: 'allowableError', heading: 'TEa %', title: 'Allowable total error, for the sigma metric' },
  { field: 'uncertainty', heading: 'u %', title: 'The standard uncertainty of the target' },
];

export const rowName = ({ chartName, lot }: LotRow): string => (lot ? `${chartName}, ${lot}` : chartName);

function cvText({ target, sigma }: Pick<LotRow, 'target' | 'sigma'>): string {
  return target && sigma ? figure((100 * sigma) / Math.abs(target), 3) : '';
}

export function cellText(row: LotRow, field: GridField): string {
  if (field === 'cv') return cvText(row);
  const value = row[field];
  return value === null ? '' : numberText(value);
}

/** What the chart goes by while a cell is empty. */
export function placeholderText({ inUse }: LotRow, field: GridField): string {
  if (!inUse) return '';
  if (field === 'target') return measured(inUse.target, inUse.sigma);
  if (field === 'sigma') return figure(inUse.sigma, 4);
  return field === 'cv' ? cvText(inUse) : '';
}

export function editOf({ chartId, key }: LotRow, field: GridField, typed: string): LotEdit {
  const isPercent = field !== 'target' && field !== 'sigma';
  const text = isPercent ? typed.replace(/%\s*$/, '') : typed;
  return { chartId, key, field, value: text.trim() === '' ? null : parseTypedNumber(text) };
}

export function pastedCells(text: string): string[][] {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  return lines.map((line) => line.split('\t'));
}

/** Cells with words in their first row come with headings, and find their own places. */
export function hasHeadings([first, ...others]: string[][]): boolean {
  return others.length > 0 && first.some((cell) => /^\s*\p{L}/u.test(cell));
}

/** Numbers laid on the grid from one cell. Empty cells change nothing, and nor does a CV beside its SD. */
export function pastedEdits(rows: LotRow[], top: number, left: number, cells: string[][]): LotEdit[] {
  const width = Math.max(...cells.map(({ length }) => length));
  if (top + cells.length > rows.length || left + width > GRID_COLUMNS.length) {
    throw new Refusal(
      `${counted(cells.length, 'row')} of ${counted(width, 'column')} do not fit the grid from here. ` +
        'Copy the cells with their headings, and they will find their own places.',
    );
  }
  return cells.flatMap((line, down) => {
    const edits = line.flatMap((text, across) =>
      text.trim() === '' ? [] : editOf(rows[top + down], GRID_COLUMNS[left + across].field, text),
    );
    const hasSd = edits.some(({ field }) => field === 'sigma');
    return edits.filter(({ field }) => !(hasSd && field === 'cv'));
  });
}

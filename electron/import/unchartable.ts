import { Refusal } from '@shared/refusal';
import { findColumn, type Column } from '@shared/table';
import { kindOf, UNSAVED_FORMULA } from './cells/cell';
import { RUNS_ACROSS } from './layout/layout-notes';
import { namesAnIdentifier } from './layout/words';
import type { Reading } from './read-table';

const SAMPLE = 200;

const hasNumbers = (column: Column): boolean =>
  column.type === 'number' && column.values.some((value) => !Number.isNaN(value));

/** What would give the column numbers, if anything is known to. */
function remedyFor(column: Column): string | undefined {
  if (column.type === 'text') {
    const hasDigits = column.values.slice(0, SAMPLE).some((text) => kindOf(text) === 'number');
    return hasDigits
      ? `"${column.name}" was read as text. If it holds results, read it as numbers (--as-number).`
      : undefined;
  }
  const texts = [...column.unread.values()];
  if (texts.includes(UNSAVED_FORMULA))
    return `No result was saved for the formulas in "${column.name}". Open the workbook in Excel and save it again.`;
  if (texts.some((text) => /^[<≤]\D{0,2}\d/.test(text)))
    return `The results in "${column.name}" are below a limit. To chart them, choose a substitute (--below-limit).`;
  return undefined;
}

/**
 * Refuses a table with no results where the reader knows why: a refusal shows no warnings, so it must carry the cause.
 * `values` are the columns named as results; none if they are to be guessed.
 */
export function refuseUnchartable({ table, warnings }: Reading, values: readonly string[]): void {
  const columns = values.length > 0 ? values.flatMap((name) => findColumn(table, name) ?? []) : table.columns;
  const isEmpty = !columns.some(hasNumbers);
  if (values.length === 0 && warnings.includes(RUNS_ACROSS)) {
    // Rows named "Run" and "Result" are no subgroups, as "L1" and "L2" may be.
    const [labels] = columns;
    const namesQuantities = labels.type === 'text' && !labels.values.some((text) => /\d/.test(text));
    if (isEmpty || namesQuantities)
      throw new Refusal(`${RUNS_ACROSS} If not, name the columns of results (--values).`);
  }
  const candidates = columns.filter(({ name }) => values.length > 0 || !namesAnIdentifier(name));
  const remedy = isEmpty && candidates.map(remedyFor).findLast(Boolean);
  if (remedy) throw new Refusal(`There are no numbers to chart. ${remedy}`);
}

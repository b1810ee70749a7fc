import type { DataRoles } from '@shared/schema/chart-settings';
import { filterName } from '@shared/schema/levels';
import { RESULT } from '../import/layout/words';

const SEPARATOR = ' · ';
/** Names that a program or a habit gives to a sheet, whatever it holds. */
const SAYS_NOTHING =
  /^((sheet|tabelle|feuil|hoja|foglio|blad|table|page|block)\s*\d*|((raw|qc|control)[ _])?(data|results?|export|values|measurements)|qc|daten)$/i;
const CONCENTRATION = /^(conc|concentration|amount)\W*$/i;
const NAMES_A_LEVEL = /^((level|lvl|l|qc|control)\s*\d|low|normal|high)$/i;

/** "Glucose · Level 1". */
export function nameOfFilters(filters: DataRoles['filters']): string {
  return filters.map(filterName).join(SEPARATOR);
}

export function joinedName(...parts: string[]): string {
  return parts.filter(Boolean).join(SEPARATOR);
}

export function isNamedAfter(sheet: string | undefined, chartName: string): boolean {
  return chartName.split(SEPARATOR)[0] === sheet;
}

/** The name of a chart from one of a workbook's sheets, where only the sheet says what was measured. */
export function nameOnSheet(sheet: string, { values, filters }: DataRoles): string | null {
  if (SAYS_NOTHING.test(sheet.trim())) return null;
  if (values.length > 1 || RESULT.test(values[0]) || CONCENTRATION.test(values[0]))
    return joinedName(sheet, nameOfFilters(filters));
  return NAMES_A_LEVEL.test(values[0]) ? joinedName(sheet, values[0], nameOfFilters(filters)) : null;
}

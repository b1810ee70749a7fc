// The workbook of the clinical example. `examples/clinical-controls.xlsx` is this, up to 1 December 2026.
import { CLINICAL_TARGETS, clinicalResults } from '../electron/examples/clinical-data';
import { xlsxBytes } from '../electron/files/sheet-files';

const keysOf = ({ analyte, level, lot }) => [analyte.name, level, lot];

/** The results as an analyser exports them, and the sheet of targets that came with the control material. */
export function clinicalWorkbook(results = clinicalResults(Date.UTC(2026, 11, 1))) {
  const resultRows = results.map(({ time, target, value }) => [
    { date: time },
    ...keysOf(target),
    value,
    target.analyte.unit,
  ]);
  const targetRows = CLINICAL_TARGETS.map((each) => [
    ...keysOf(each),
    each.mean,
    each.sd,
    each.analyte.allowableError,
  ]);
  return xlsxBytes([
    { name: 'Results', rows: [['Date', 'Analyte', 'Level', 'Lot', 'Result', 'Unit'], ...resultRows] },
    { name: 'Targets', rows: [['Analyte', 'Level', 'Lot', 'Mean', 'SD', 'TEa %'], ...targetRows] },
  ]);
}

import type { Project } from '@shared/schema/project';
import { targetTableSchema, type TargetTable } from '@shared/schema/targets';
import type { Column, Table } from '@shared/table';
import { emptyProject, newDataset, withAdded } from '../project/create';
import { guessPlan, tryPlan } from '../project/import-plan';
import { applyTargets } from '../project/targets/apply-targets';
import { CLINICAL_TARGETS, clinicalResults, type ControlResult } from './clinical-data';

function resultsTable(lastDay: number): Table {
  const results = clinicalResults(lastDay);
  const numeric = (name: string, type: 'number' | 'date', of: (result: ControlResult) => number): Column => ({
    name,
    type,
    values: Float64Array.from(results, of),
    unread: new Map(),
  });
  const text = (name: string, of: (result: ControlResult) => string): Column => ({
    name,
    type: 'text',
    values: results.map(of),
  });
  const columns = [
    numeric('Date', 'date', ({ time }) => time),
    text('Analyte', ({ target }) => target.analyte.name),
    numeric('Level', 'number', ({ target }) => target.level),
    text('Lot', ({ target }) => target.lot),
    numeric('Result', 'number', ({ value }) => value),
    text('Unit', ({ target }) => target.analyte.unit),
  ];
  return { columns, rowCount: results.length, sourceRows: new Uint32Array(results.length) };
}

function targetTable(): TargetTable {
  return targetTableSchema.parse({
    name: 'the example’s table of targets',
    keyColumns: ['Analyte', 'Level', 'Lot'],
    rows: CLINICAL_TARGETS.map(({ analyte, level, lot, mean, sd }, place) => ({
      row: place + 2,
      keys: [analyte.name, String(level), lot],
      target: mean,
      sigma: sd,
      allowableError: analyte.allowableError,
    })),
  });
}

/** What importing the clinical workbook gives, with its last run on the day that begins at `lastDay`. */
export function clinicalProject(lastDay: number): Project {
  const dataset = newDataset('Clinical controls', resultsTable(lastDay));
  const { charts } = tryPlan(emptyProject(), dataset, guessPlan(dataset.table));
  return applyTargets(withAdded(emptyProject(), [dataset], charts), targetTable()).project;
}

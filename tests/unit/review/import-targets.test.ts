import { expect, test } from 'vitest';
import { emptyProject, newDataset, withAdded } from '../../../electron/project/create';
import { guessPlan, tryPlan } from '../../../electron/project/import-plan';
import { Session } from '../../../electron/project/session';
import { isSurelyTargets } from '../../../electron/project/targets/import-targets';
import { tableFrom, targetsFrom } from './lab';

const SCATTER = [0.1, -0.2, 0.4, 0.3, -0.1, 0];

function imported(results, targets, sheet = null) {
  const source = { path: 'qc.xlsx', fileName: 'qc.xlsx', sha256: '', options: { sheet: sheet ?? 'Results' } };
  const dataset = newDataset('qc', tableFrom(results), { source, targets: targetsFrom(targets) });
  const { charts, summary } = tryPlan(emptyProject(), dataset, guessPlan(dataset.table), sheet);
  const session = new Session();
  session.replace(withAdded(emptyProject(), [dataset], charts));
  const given = charts.map(({ id, name }) => {
    const [{ target, targetOrigin }] = session.analysis(id).stages;
    return [name, targetOrigin.from === 'table' ? target : null];
  });
  return { summary, given: Object.fromEntries(given) };
}

test('imported charts get their targets, and those that get none are named', () => {
  const results = ['Analyte,Result', ...SCATTER.flatMap((off) => [`Sodium,${140 + off}`, `Urea,${5 - off}`])];
  expect(imported(results, ['Analyte,Mean,SD', 'Urea,5.1,0.2', 'Sodium,141,1'])).toEqual({
    summary: '2 charts. The sheet of targets lists them all.',
    given: { Sodium: 141, Urea: 5.1 },
  });
  expect(imported(results, ['Analyte,Mean,SD', 'Urea,5.1,0.2'])).toEqual({
    summary: '2 charts. The sheet of targets has no row for Sodium.',
    given: { Sodium: null, Urea: 5.1 },
  });
});

test('a sheet named after its analyte gets that analyte’s row, and never another’s', () => {
  const results = ['Result', ...SCATTER.map((off) => 5 + off)];
  const urea = ['Analyte,Mean,SD', 'Urea,5.1,0.2'];
  expect(imported(results, [...urea, 'Sodium,141,1'], 'Urea').given).toEqual({ Urea: 5.1 });
  expect(imported(results, urea, 'Results').given).toEqual({ Result: 5.1 });
  expect(imported(results, urea, 'Glucose')).toEqual({
    summary: expect.stringContaining('No row'),
    given: { Glucose: null },
  });
});

test('only a sheet that is named like one of targets is taken unasked', () => {
  const table = targetsFrom(['Mean,SD', '5,1']);
  expect(isSurelyTargets({ sheet: 'Assigned values', problem: null, table })).toBe(true);
  expect(isSurelyTargets({ sheet: 'Summary', problem: null, table })).toBe(false);
  expect(isSurelyTargets({ sheet: 'Targets', problem: 'B2 is no number.' })).toBe(false);
});

import { signalsOf } from '@shared/results/signals';
import { verdictOf } from '@shared/wording/verdict';
import { voidEntries } from '@shared/wording/void-results';
import { expect, test } from 'vitest';
import { analyse } from '../../../electron/engine/charts/analyse';
import { checksOf } from '../../../electron/engine/checks/checks';
import { TableEditor } from '../../../electron/project/table-editor';
import { withVoid, withVoidSubgroups } from '../../../electron/project/voiding';
import { rounded, settingsOf, STANDARD, tableOf } from '../engine/charts';
import { sessionOf } from '../project/tables';

function voided(x, subgroups, settings = { estimation: STANDARD }) {
  const table = tableOf({ x });
  const marked = withVoidSubgroups(table, settingsOf(settings, table), subgroups, 'Wrong vial');
  return { table, settings: marked, analysis: analyse(table, marked) };
}

test('a void result is in no sum and no rule, and keeps its number and its value', () => {
  const settings = { estimation: STANDARD, companions: ['xbar'], runsTests: { set: 'westgard' } };
  const { analysis } = voided([1.5, 40, 1.5, 0], [[2, 2]], settings);
  expect(rounded(analysis.panels[0].upper)).toEqual([1, 1, 2, 1.5]);
  expect(signalsOf(analysis)).toEqual([]);
  expect(analysis.voidResults).toMatchObject([{ index: 1, value: 40 }]);
});

test('it is in no estimate, and no capability', () => {
  const { table, settings, analysis } = voided([1, 3, 40, 2, 4], [[3, 3]], { specification: { upper: 9 } });
  // Both moving ranges are 2, and d₂(2) = 2/√π.
  expect(analysis.stages[0]).toMatchObject({ target: 2.5, sigma: expect.closeTo(Math.sqrt(Math.PI), 9) });
  expect(checksOf(table, settings, analysis).capability).toMatchObject([{ results: 4, mean: 2.5 }]);
});

test('the verdict is of the result before, and says so', () => {
  expect(verdictOf(voided([0, 1, 40], [[3, 3]]).analysis, [])).toMatchObject({
    headline: 'In control at subgroup 2.',
    details: expect.arrayContaining(['The result at subgroup 3 is void.']),
  });
});

test('one void result of a subgroup counts as missing, and the subgroup keeps its nominal size', () => {
  const table = tableOf({ x: [1, 2, 3], y: [2, 40, 4] });
  const whole = settingsOf({ estimation: STANDARD, data: { values: ['x', 'y'], nominalSize: 2 } }, table);
  const settings = withVoid(whole, [{ row: 1, column: 'y' }], 'Bubble');
  const analysis = analyse(table, settings);
  expect([[...analysis.points.n], [...analysis.points.mean]]).toEqual([
    [2, 1, 2],
    [1.5, 2, 3.5],
  ]);
  expect(voidEntries(analysis, settings.data.voids)).toMatchObject([{ text: 'Void in part (40): Bubble' }]);
});

test('it needs a reason, a subgroup that exists, and a result left over', () => {
  expect(() => withVoid(settingsOf(), [{ row: 0, column: 'x' }], ' ')).toThrow('Give the reason');
  expect(() => voided([1, 2], [[3, 3]])).toThrow('the data ends at subgroup 2');
  expect(() => voided([1, 2], [[1, 2]])).toThrow('Every result would be void');
});

test('it is logged, and stays on its result when rows go and its column is renamed', () => {
  const { session, chart, chartId, datasetId } = sessionOf(
    { Result: [0, 1, 40, 0] },
    { estimation: STANDARD },
  );
  const editor = new TableEditor(session, datasetId);
  const settings = withVoidSubgroups(editor.table, chart().settings, [[3, 3]], 'Wrong vial');
  session.updateChart({ label: 'Void' }, { ...chart(), settings });
  expect(session.project.log.at(-1)).toMatchObject({
    what: expect.stringContaining('Void'),
    to: expect.stringContaining('Wrong vial'),
  });
  editor.deleteRows(0, 1);
  editor.renameColumn(0, 'Assay', '');
  expect(session.analysis(chartId).voidResults).toMatchObject([{ index: 1, value: 40 }]);
});

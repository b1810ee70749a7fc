import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { positionOf } from '@shared/row-ids';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { pickRows } from '../../../electron/import/pick-rows';
import { mergeTables } from '../../../electron/table/merge/merge';
import { refreshProject } from '../../../electron/project/refresh/refresh-project';
import { sha256Of, sourceOf } from '../../../electron/table/sources/source-file';
import { SourceWatch } from '../../../electron/table/sources/source-watch';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { typedSettings } from '../typed';
import { cellsOf, readLines } from './files';

const tableOf = (lines) => readLines(lines).table;
const HEADER = 'Date,Result,Analyst';
const ROWS = ['2025-03-01,12.4,A', '2025-03-02,12.6,B', '2025-03-03,12.4,A', '2025-03-04,12.5,B'];

function rowMap(before, after) {
  const base = tableOf(before);
  return [...mergeTables({ current: base, base, fresh: tableOf(after) }, true).newRowOf];
}

describe('matching rows', () => {
  it.each([
    ['rows added', ['2025-02-28,12.4,A', ...ROWS, '2025-03-05,12.4,A'], [1, 2, 3, 4]],
    ['a row removed', ROWS.toSpliced(1, 1), [0, -1, 1, 2]],
    [
      'a value corrected under an inserted row',
      ROWS.toSpliced(1, 1, '2025-03-01,12.6,B', '2025-03-02,16.2,B'),
      [0, 2, 3, 4],
    ],
    ['a date corrected', ROWS.with(1, '2025-03-20,12.6,B'), [0, 1, 2, 3]],
    ['a row replaced by another', ROWS.with(1, '2025-03-20,11.1,B'), [0, -1, 2, 3]],
    ['sorting and a correction', ROWS.with(0, '2025-03-01,14.2,A').toReversed(), [3, 2, 1, 0]],
  ])('after %s', (_, rows, expected) =>
    expect(rowMap([HEADER, ...ROWS], [HEADER, ...rows])).toEqual(expected),
  );

  it.each([
    ['a window that moves on', '1.5 2.5 3.5 4.5 5.5', '2.5 3.5 4.5 5.5 1.5', [-1, 0, 1, 2, 3]],
    ['an insertion among equal values', '1.5 1.5 2.5 1.5 3.5', '1.5 1.5 9.5 2.5 1.5 3.5', [0, 1, 3, 4, 5]],
    ['a correction', '1.5 2.5 3.5', '1.5 5.2 3.5', [0, 1, 2]],
  ])('of bare results after %s', (_, before, after, expected) => {
    expect(rowMap(['X', ...before.split(' ')], ['X', ...after.split(' ')])).toEqual(expected);
  });

  it('pays no heed to a running number', () => {
    const numbered = (values) => ['No,X', ...values.map((value, row) => `${row + 1},${value}`)];
    expect(rowMap(numbered([1.5, 2.5, 3.5]), numbered([9.5, 1.5, 2.5, 3.5]))).toEqual([1, 2, 3]);
  });

  it('follows each lot through any deletions, corrections and shuffling', () => {
    const ids = Array.from({ length: 20 }, (_, id) => id);
    const property = fc.property(
      fc.shuffledSubarray([...ids, 20, 21], { minLength: 3 }),
      fc.subarray(ids),
      (after, corrected) => {
        const lines = (rows, changed) => [
          'Lot,X',
          ...rows.map((id) => `L${id},${changed.includes(id) ? 70 + id : id < 20 ? id % 3 : 50}.5`),
        ];
        expect(rowMap(lines(ids, []), lines(after, corrected))).toEqual(ids.map((id) => after.indexOf(id)));
      },
    );
    fc.assert(property);
  });
});

describe('a refresh', () => {
  const base = tableOf([HEADER, ...ROWS]);
  const source = sourceOf('qc.csv', '', {});
  const note = (row) => ({ row, text: 'New pump', who: 'AB', when: '2025-03-05T08:00:00Z' });

  function refresh(lines, { table = base, keepTyped = true, notes = [], exclude = [] } = {}) {
    const dataset = { ...newDataset('QC', table), source, asRead: table === base ? undefined : base };
    const chart = newChart({
      name: 'Chart',
      datasetId: dataset.id,
      notes,
      settings: typedSettings(table, { data: { values: ['Result'] }, estimation: { exclude } }),
    });
    const made = refreshProject(
      withAdded(emptyProject(), [dataset], [chart]),
      dataset,
      { ...readLines(lines), source },
      keepTyped,
    );
    return { ...made, cells: cellsOf(made.project.datasets[0]), chart: made.project.charts[0] };
  }

  const edited = (lines, sourceRows) => ({
    ...tableOf([HEADER, ...lines]),
    sourceRows: Uint32Array.from(sourceRows),
  });
  const corrected = edited(ROWS.with(1, '2025-03-02,12.9,B'), [2, 3, 4, 5]);

  it('shows and logs what is new, changed and gone, and moves notes and exclusions', () => {
    const lines = [HEADER, ROWS[1], '2025-03-03,12.7,A', ROWS[3], '2025-03-05,12.1,A'];
    const { preview, changes, chart } = refresh(lines, { notes: [note(0), note(2)], exclude: [[4, 4]] });
    expect(preview.counts).toEqual({ new: 1, changed: 1, gone: 1 });
    expect(preview.rows.find(({ kind }) => kind === 'changed').cells[1]).toEqual({
      text: '12.7',
      was: '12.4',
    });
    expect(preview.cautions).toEqual([
      expect.stringMatching(/Row 1 .* note on Chart, "New pump", goes with it/),
    ]);
    expect(chart.notes).toMatchObject([note(2)]);
    expect(chart.settings.estimation.exclude.rows).toEqual([[3, 3]]);
    expect(changes).toContainEqual({ subject: 'QC', what: 'Result, row 2', from: '12.4', to: '12.7' });
  });

  it('keeps a correction through one refresh after another', () => {
    const first = refresh([HEADER, ...ROWS, '2025-03-05,12.1,A'], { table: corrected });
    expect(first.preview.counts).toEqual({ new: 1, changed: 0, gone: 0 });
    expect(first.preview.remarks[0]).toMatch(/"12.9" here, "12.6" in the workbook/);
    const second = refreshProject(
      first.project,
      first.project.datasets[0],
      { ...readLines([HEADER, ...ROWS.slice(1)]), source },
      true,
    );
    expect(cellsOf(second.project.datasets[0]).Result).toEqual(['12.9', '12.4', '12.5']);
  });

  it('lets the user settle a cell that was changed on both sides', () => {
    const lines = [HEADER, ...ROWS.with(1, '2025-03-02,13.3,B')];
    expect(refresh(lines, { table: corrected })).toMatchObject({
      preview: { conflicts: 1 },
      cells: { Result: { 1: '12.9' } },
    });
    expect(refresh(lines, { table: corrected, keepTyped: false }).cells.Result[1]).toBe('13.3');
  });

  it('says when a corrected row goes', () => {
    expect(refresh([HEADER, ...ROWS.toSpliced(1, 1)], { table: corrected }).preview.cautions[0]).toMatch(
      /Row 3 .*typed/,
    );
  });

  it('keeps typed rows in order of date, and does not add one twice', () => {
    const table = edited([...ROWS, '2025-03-05,12.1,', '2025-03-07,12.3,'], [2, 3, 4, 5, 0, 0]);
    const { cells, chart, project } = refresh(
      [HEADER, ...ROWS, '2025-03-05,12.1,A', '2025-03-06,12.2,B', '2025-03-08,12.8,B'],
      { table, notes: [note(4), note(5)] },
    );
    expect(cells.Result.slice(4)).toEqual(['12.1', '12.2', '12.3', '12.8']);
    expect(chart.notes.map(({ row }) => positionOf(project.datasets[0].table, row))).toEqual([4, 6]);
  });

  it('does not bring back a row that was deleted by hand', () => {
    const { cells, preview } = refresh([HEADER, ...ROWS], { table: pickRows(base, [0, 2, 3]) });
    expect(cells.Result).toEqual(['12.4', '12.4', '12.5']);
    expect(preview.remarks[0]).toMatch(/1 row deleted here/);
  });

  it('keeps a column that has gone, and follows one that was renamed', () => {
    const { cells, preview } = refresh([
      'Date,Value,Lot',
      ...[...ROWS, '2025-03-05,12.1,A'].map((row) => row.replace(/\w$/, 'L7')),
    ]);
    expect(cells).toMatchObject({
      Result: { 4: '12.1' },
      Analyst: ['A', 'B', 'A', 'B', ''],
      Lot: { 0: 'L7' },
    });
    expect(preview.cautions).toEqual([expect.stringMatching(/"Analyst" is no longer/)]);
  });

  it('warns of a chart that would break, and refuses another file', () => {
    expect(
      refresh([HEADER, ...ROWS.map((row) => row.replace(/12\.\d/, '12.4'))]).preview.cautions[0],
    ).toMatch(/Chart could no longer be drawn/);
    expect(() => refresh(['Lot,Weight', 'L1,80.5'])).toThrow(/none of the columns/);
  });
});

it('notices a changed or missing workbook, and does not touch one that is not trusted', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
  const source = sourceOf(path.join(folder, 'qc.csv'), sha256Of(Buffer.from('1')), {});
  const stat = vi.spyOn(fs.promises, 'stat');
  fs.writeFileSync(source.path, '1');
  expect(await new SourceWatch(() => false).stateOf(source)).toBe('untrusted');
  expect(stat).not.toHaveBeenCalled();
  const watch = new SourceWatch(() => true);
  expect(await watch.stateOf(source)).toBe('current');
  expect(stat).toHaveBeenCalled();
  fs.writeFileSync(source.path, '12');
  expect(await watch.stateOf(source)).toBe('changed');
  fs.rmSync(folder, { recursive: true });
  expect(await watch.stateOf(source)).toBe('missing');
});

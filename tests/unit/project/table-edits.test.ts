import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inRanges } from '@shared/schema/subgroup-ranges';
import { positionOf } from '@shared/row-ids';
import { cellText } from '@shared/table';
import { nextUnread } from '../../../electron/table/edits/cells';
import { TableEditor } from '../../../electron/project/table-editor';
import { sessionOf, signed } from './tables';

function editing(...args) {
  const open = sessionOf(...args);
  const editor = new TableEditor(open.session, open.datasetId);
  const texts = (place) =>
    Array.from({ length: editor.table.rowCount }, (_, row) => cellText(editor.table.columns[place], row));
  const logged = () => open.session.project.log.map(({ what, from, to }) => [what, from, to]);
  return { ...open, editor, texts, logged };
}
const lots = { Lot: ['a', 'a', 'b', 'b', 'c', 'c'], Result: [1, 2, 3, 5, 8, 13] };

describe('cells', () => {
  test('a paste runs past the end, keeps text as text and marks what is no number', () => {
    const { editor, texts, logged } = editing(lots);
    const remark = editor.write('Paste', 5, 0, [
      ['007', '12,5'],
      ['=1+1', '<0,05'],
    ]);
    expect(texts(0).slice(5)).toEqual(['007', '=1+1']);
    expect([...editor.table.columns[1].values].slice(5)).toEqual([12.5, NaN]);
    expect(remark).toContain('"<0,05" (Result row 7)');
    expect(logged()).toContainEqual(['Result, row 6', '13', '12.5']);
    expect(nextUnread(editor.table, { row: 6, column: 1 })).toEqual({ row: 6, column: 1 });
  });

  test('a paste that is too wide is refused whole', () => {
    const { editor, session } = editing(lots);
    expect(() => editor.write('Paste', 0, 1, [['1', '2']])).toThrow(
      '2 columns wide, but there is room for 1',
    );
    expect(session.dirty).toBe(false);
  });

  test('undo brings back what was cleared, and says so in the log', () => {
    const { editor, session, texts, logged } = editing(lots);
    editor.clear({ row: 1, rows: 1, column: 1, columns: 1 });
    expect(texts(1)[1]).toBe('');
    session.undo();
    expect(texts(1)[1]).toBe('2');
    expect(logged().at(-1)).toEqual(['Result, row 2 (undone)', '', '2']);
  });
});

describe('columns', () => {
  test('charts follow a renamed column', () => {
    const { editor, chart } = editing(lots, { data: { subgroup: 'lot' } });
    editor.renameColumn(0, 'Batch', '');
    expect(chart().settings.data.subgroup).toBe('Batch');
  });

  test('a column in use is not deleted, and a name is not used twice', () => {
    const { editor } = editing(lots);
    expect(() => editor.deleteColumn(1)).toThrow('The chart Result uses Result');
    expect(() => editor.insertColumn(0, 'LOT', 'text')).toThrow('already a column named Lot');
  });
});

describe('what hangs on rows', () => {
  test('stays with its result through any inserts and deletes elsewhere', () => {
    const step = fc.record({ insert: fc.boolean(), at: fc.nat() });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
        const Result = Array.from({ length: 20 }, (_, row) => 100 + row);
        const settings = {
          data: { stageStarts: [{ row: 12, name: 'Later' }] },
          estimation: { target: [100], sigma: [5], exclude: [[8, 8]] },
        };
        const { editor, session, chart, chartId, texts } = editing({ Result }, settings, {
          notes: [{ row: 4, text: 'Bubble', ...signed }],
        });
        for (const { insert, at } of steps) {
          const row = at % editor.table.rowCount;
          if (insert) {
            editor.insertRows(row, 1);
            editor.write('Type', row, 0, [['50']]);
          } else if (!['104', '107', '112'].includes(texts(0)[row])) editor.deleteRows(row, 1);
        }
        const { points, stages, numbered } = session.analysis(chartId);
        const excluded = points.mean.filter((_, index) => inRanges(numbered.exclude, index + 1));
        expect(texts(0)[positionOf(editor.table, chart().notes[0].row)]).toBe('104');
        expect([...excluded]).toEqual([107]);
        expect(points.mean[stages[1].start]).toBe(112);
      }),
    );
  });

  test('a note outlives its row while its subgroup does; its loss is logged', () => {
    const { editor, chart, logged } = editing(
      lots,
      { data: { subgroup: 'Lot' } },
      { notes: [{ row: 2, text: 'Bubble', ...signed }] },
    );
    editor.deleteRows(2, 1);
    expect(chart().notes).toMatchObject([{ row: 3 }]);
    editor.deleteRows(2, 1);
    expect(chart().notes).toEqual([]);
    expect(logged().at(-1)).toEqual(['Note removed with its row', 'Bubble', '']);
  });

  test('a baseline that is not yet full takes in new results, and no more than it waits for', () => {
    const { editor, session, chartId } = editing(lots, { estimation: { estimateFrom: [[1, 8]] } });
    const used = () => session.analysis(chartId).stages[0].targetOrigin.observations;
    editor.write('Add', 6, 0, [['d', '21']]);
    expect(session.analysis(chartId).numbered.estimateFrom).toEqual([[1, 8]]);
    expect(used()).toBe(7);
    editor.write('Add', 7, 0, [
      ['d', '22'],
      ['d', '23'],
    ]);
    expect(used()).toBe(8);
  });

  test('losing the whole baseline freezes its estimates, and says so', () => {
    const { editor, session, chartId } = editing(lots, { estimation: { estimateFrom: [[1, 2]] } });
    expect(editor.deleteRows(0, 2)).toEqual([
      expect.stringMatching(/baseline of Result .* frozen .*target 1\.5/),
    ]);
    expect(session.analysis(chartId).stages[0]).toMatchObject({
      target: 1.5,
      targetOrigin: { from: 'frozen' },
    });
  });
});

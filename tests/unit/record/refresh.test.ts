import { describe, expect, it } from 'vitest';
import { day, Lab } from './lab';

const HEADER = 'Date,Result,Analyst';
const ROWS = ['2025-03-01,12.4,A', '2025-03-02,12.6,B', '2025-03-03,12.4,A', '2025-03-04,12.5,B'];
const NEXT = '2025-03-05,12.1,A';
const ENTERED = { data: { label: 'Date' }, estimation: { target: 12.5, sigma: 0.2 } };
const open = (settings = ENTERED) => new Lab([HEADER, ...ROWS], settings);

describe('a refresh', () => {
  it('shows and logs what is new, changed and gone, and what happens to each note', () => {
    const lab = open({ estimation: { exclude: [[4, 4]] } });
    lab.note(1, 'Bubble');
    lab.note(3);
    const preview = lab.refresh([HEADER, ROWS[1], '2025-03-03,12.7,A', ROWS[3], NEXT], { gone: 'drop' });
    expect(preview.counts).toEqual({ new: 1, changed: 1, gone: 1 });
    expect(preview.rows.find(({ kind }) => kind === 'changed').cells[1]).toEqual({
      text: '12.7',
      was: '12.4',
    });
    expect(preview.cautions).toEqual(['Row 1 (1 Mar 2025) goes. Its note on Chart, "Bubble", goes with it.']);
    expect(preview.remarks).toEqual(['Row 2 changes, and keeps its note on Chart: "New pump".']);
    expect(lab.noted).toEqual([2]);
    expect(lab.analysis.numbered.exclude).toEqual([[3, 3]]);
    expect(lab.log).toContainEqual(['Result, row 2', '12.4', '12.7']);
    expect(lab.log).toContainEqual(['Note removed with its row', 'Bubble', '']);
  });

  it('says which verdicts and standards it changes', () => {
    expect(open().preview([HEADER, ...ROWS, NEXT]).preview.effects).toEqual([]);
    expect(open().preview([HEADER, ...ROWS, '2025-03-05,15.1,A']).preview.effects).toEqual([
      {
        name: 'Chart',
        tone: 'signal',
        sentences: [expect.stringMatching(/^Signalling on 5 Mar 2025/), '1 new signal.'],
      },
    ]);
    const [{ sentences }] = open({ estimation: { sigma: 0.2 } }).preview([HEADER, ...ROWS, NEXT]).preview
      .effects;
    expect(sentences).toEqual(['Target and sigma go from 12.475 and 0.2 to 12.4 and 0.2.']);
  });

  it('keeps a correction through one refresh after another, and through saving', () => {
    const lab = open();
    lab.editor.write('Type', 1, 1, [['12.9']]);
    const first = lab.refresh([HEADER, ...ROWS, NEXT]);
    expect(first.counts).toEqual({ new: 1, changed: 0, gone: 0 });
    expect(first.remarks[0]).toMatch(/"12.9" here, "12.6" in the workbook/);
    lab.reopen();
    expect(lab.refresh([HEADER, ...ROWS.slice(1)], { gone: 'drop' }).conflicts).toBe(0);
    expect(lab.cells()).toEqual(['12.9', '12.4', '12.5']);
  });

  it.each([
    [true, '12.9'],
    [false, '13.3'],
  ])('settles a cell changed on both sides as told: %s', (keepTyped, cell) => {
    const lab = open();
    lab.editor.write('Type', 1, 1, [['12.9']]);
    expect(lab.refresh([HEADER, ...ROWS.with(1, '2025-03-02,13.3,B')], { keepTyped }).conflicts).toBe(1);
    expect(lab.cells()[1]).toBe(cell);
  });

  it('says when a corrected row goes', () => {
    const lab = open();
    lab.editor.write('Type', 1, 1, [['12.9']]);
    expect(lab.refresh([HEADER, ...ROWS.toSpliced(1, 1)]).cautions[0]).toMatch(/Row 2 .*typed/);
  });

  it('keeps typed rows in order of date, and does not add one twice', () => {
    const lab = open();
    lab.editor.write('Add', 4, 0, [
      ['2025-03-05', '12.1'],
      ['2025-03-07', '12.3'],
    ]);
    lab.note(5);
    lab.note(6);
    lab.refresh([HEADER, ...ROWS, NEXT, '2025-03-06,12.2,B', '2025-03-08,12.8,B']);
    expect(lab.cells().slice(4)).toEqual(['12.1', '12.2', '12.3', '12.8']);
    expect(lab.noted).toEqual([5, 7]);
  });

  it('does not bring back a row that was deleted by hand, but does bring its rerun', () => {
    const lab = open();
    lab.editor.deleteRows(3, 1);
    expect(lab.refresh([HEADER, ...ROWS]).remarks[0]).toMatch(/1 row deleted here/);
    expect(lab.cells()).toEqual(['12.4', '12.6', '12.4']);
    lab.refresh([HEADER, ...ROWS.with(3, '2025-03-04,12.8,B')]);
    expect(lab.cells()).toEqual(['12.4', '12.6', '12.4', '12.8']);
  });

  it('keeps a column that has gone, and follows one that was renamed there', () => {
    const lab = open();
    const preview = lab.refresh([
      'Date,Value,Lot',
      ...[...ROWS, NEXT].map((row) => row.replace(/\w$/, 'L7')),
    ]);
    expect([lab.cells()[4], lab.cells('Analyst'), lab.cells('Lot')[0]]).toEqual([
      '12.1',
      ['A', 'B', 'A', 'B', ''],
      'L7',
    ]);
    expect(preview.cautions).toEqual([expect.stringMatching(/"Analyst" is no longer/)]);
  });

  it('fills a column that was renamed here, and not a new one under its old name', () => {
    const lab = open();
    lab.editor.renameColumn(1, 'Sodium', '');
    lab.editor.insertColumn(3, 'Result', 'text');
    lab.refresh([HEADER, ...ROWS, NEXT]);
    expect([lab.cells('Sodium')[4], lab.cells('Result')[4]]).toEqual(['12.1', '']);
  });

  it('warns of a chart that would break, and refuses another file', () => {
    const flat = [HEADER, ...ROWS.map((row) => row.replace(/12\.\d/, '12.4'))];
    expect(open({}).refresh(flat).cautions[0]).toMatch(/Chart could no longer be drawn/);
    expect(() => open().refresh(['Lot,Weight', 'L1,80.5'])).toThrow(/none of the columns/);
  });
});

describe('rows that leave the source', () => {
  it.each([
    ['usual', ['12.4', '12.6', '12.5', '12.1']],
    ['keep', ['12.4', '12.6', '12.4', '12.5', '12.1']],
    ['drop', ['12.6', '12.5', '12.1']],
  ])('from its old end and its middle: %s', (gone, cells) => {
    const lab = open();
    expect(lab.refresh([HEADER, ROWS[1], ROWS[3], NEXT], { gone }).left).toBe(2);
    expect(lab.cells()).toEqual(cells);
  });

  it('are counted once, and are the same rows if they return', () => {
    const lab = open();
    lab.note(1);
    expect(lab.refresh([HEADER, ...ROWS.slice(2)]).kept).toBe(2);
    expect(lab.refresh([HEADER, ...ROWS.slice(2)])).toMatchObject({ kept: 0, changesNothing: true });
    expect(lab.dataset.asRead).toBeUndefined();
    expect(lab.refresh([HEADER, ...ROWS]).counts).toEqual({ new: 0, changed: 0, gone: 0 });
    expect(lab.noted).toEqual([1]);
  });

  it('keep their numbers when the day’s file has none', () => {
    const lab = open();
    lab.refresh([HEADER, '2025-03-05,failed,A', '2025-03-06,failed,B']);
    expect([...lab.analysis.points.mean]).toEqual([12.4, 12.6, 12.4, 12.5, NaN, NaN]);
  });
});

describe('the order of the record', () => {
  const header = 'Date,Analyte,Result';
  const rowsOf = (days) =>
    days.flatMap((at) =>
      ['Na', 'Ca'].map((name, place) => `${day(at)} 07:3${1 - place},${name},${at}.${place + 1}`),
    );
  const charts = ['Na', 'Ca'].map((value) => ({ data: { filters: [{ column: 'Analyte', value }] } }));
  const byAnalyte = (rows) => rows.toSorted((a, b) => a.split(',')[1].localeCompare(b.split(',')[1]));

  it.each([
    ['newest first', (rows) => rows.toReversed()],
    ['by analyte', byAnalyte],
    ['by analyte, newest first', (rows) => byAnalyte(rows.toReversed())],
  ])('stays that of time for each chart when the workbook is sorted %s', (_, sorted) => {
    const lab = new Lab([header, ...rowsOf([1, 2, 3])], ...charts);
    lab.note(2);
    lab.refresh([header, ...sorted(rowsOf([2, 3, 4, 5]))]);
    expect([...lab.analysis.points.mean]).toEqual([1.1, 2.1, 3.1, 4.1, 5.1]);
    expect(lab.noted).toEqual([2]);
  });

  it('keeps the history of an analyte whose rows leave from the middle of the file', () => {
    const lab = new Lab([header, ...byAnalyte(rowsOf([1, 2, 3]))], ...charts);
    const rows = byAnalyte([...rowsOf([1, 2, 3, 4])]).filter((row) => !/,Na,[12]\./.test(row));
    expect(lab.refresh([header, ...rows])).toMatchObject({ kept: 2, counts: { gone: 0 } });
  });

  it('follows the workbook where the rows had no order in time, and says so', () => {
    const lab = new Lab([HEADER, ROWS[1], ROWS[0], ROWS[3], ROWS[2]], ENTERED);
    expect(lab.refresh([HEADER, ...ROWS]).cautions).toEqual([expect.stringMatching(/another order/)]);
    expect(lab.cells()).toEqual(['12.4', '12.6', '12.4', '12.5']);
  });

  it('is the user’s own once they have sorted it', () => {
    const lab = open();
    lab.editor.sort(2, 'falling');
    lab.refresh([HEADER, ...ROWS, NEXT]);
    expect(lab.cells('Analyst')).toEqual(['B', 'B', 'A', 'A', 'A']);
  });
});

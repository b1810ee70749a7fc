import { describe, expect, it } from 'vitest';
import { splitPasted } from '../../../electron/import/typed-cells';
import { Lab } from './lab';

const ROWS = ['2026-01-01,A,1.5', '2026-01-02,A,2.5', '2026-01-03,A,1.5'];
const TIMED = ['Date,Time,Result', '2026-01-01,07:30,1.5', '2026-01-02,08:10,2.5', '2026-01-03,07:45,1.5'];

function pasted(text, lines = ['Date,Lot,Result', ...ROWS]) {
  const lab = new Lab(lines);
  const remark = lab.editor.paste(3, 0, splitPasted(text));
  return { remark, row: lab.dataset.table.columns.map(({ name }) => lab.cells(name).slice(3).join(' | ')) };
}

describe('a pasted header', () => {
  it('is no row, and puts each column under its name', () =>
    expect(pasted('result\tDate\n3.5\t2026-01-04\n4.5\t2026-01-05').row).toEqual([
      '2026-01-04 | 2026-01-05',
      ' | ',
      '3.5 | 4.5',
    ]));

  it('names the columns that the table lacks', () =>
    expect(pasted('Date\tAnalyst\tResult\n2026-01-04\tKL\t3.5')).toEqual({
      row: ['2026-01-04', '', '3.5'],
      remark: expect.stringContaining('no column for "Analyst"'),
    }));

  it('is refused if it names a column twice', () =>
    expect(() => pasted('Result\tResult\n1\t2')).toThrow('names "Result" twice'));

  it('is not seen in results that read like numbered columns', () => {
    const lab = new Lab(['A,B', '5,6', '7,9', '4,6'], { data: { values: ['A'] } });
    lab.editor.renameColumn(0, '1', '');
    lab.editor.renameColumn(1, '2', '');
    lab.editor.paste(3, 0, splitPasted('2\t1\n3\t4'));
    expect(lab.cells('1')).toEqual(['5', '7', '4', '2', '3']);
  });
});

describe('pasted times join their dates', () => {
  it.each([
    ['under a header', 'Date\tResult\tTime\n2026-01-04\t3.5\t7:30', undefined, ['', '3.5']],
    ['where the table has no column for them', '2026-01-04\t07:30\tB\t3.5', undefined, ['B', '3.5']],
    ['and fill the table’s own column of times', '2026-01-04\t07:30\t3.5', TIMED, ['07:30', '3.5']],
  ])('%s', (_, text, lines, rest) =>
    expect(pasted(text, lines).row).toEqual(['2026-01-04T07:30:00', ...rest]),
  );

  it('but a duration does not', () =>
    expect(pasted('Date\tResult\tRun time\n2026-01-04\t3.5\t07:30').row[0]).toBe('2026-01-04'));
});

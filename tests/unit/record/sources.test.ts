import fs from 'node:fs';
import path from 'node:path';
import { cellAddress } from '@shared/table';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import * as XLSX from 'xlsx';
import { sourceOf } from '../../../electron/table/sources/source-file';
import { SourceReader } from '../../../electron/table/sources/source-reader';
import { SourceWatch } from '../../../electron/table/sources/source-watch';
import { cellsOf } from '../import/files';
import { scratchFolder } from '../project/folder';
import { Lab } from './lab';

let folder;
beforeEach(() => (folder = scratchFolder()));

function write(files) {
  for (const [name, lines] of Object.entries(files))
    fs.writeFileSync(path.join(folder, name), lines.join('\n'));
}
const readAll = (options = {}, names = [], paths = [folder]) =>
  new SourceReader({ paths }).read(options, names);
async function read(files, ...args) {
  write(files);
  const { reading } = await readAll(...args);
  return {
    ...reading,
    cells: cellsOf(reading),
    cautions: reading.notes.filter(({ level }) => level === 'caution').map(({ text }) => text),
  };
}
const HEADER = 'Date,Result';

describe('a folder', () => {
  it('is one table in time order, with columns matched by name and each row knowing its file', async () => {
    const { cells, table, cautions } = await read({
      'a.csv': ['result,DATE', '3.5,2026-01-04', '2.5,2026-01-03'],
      'b.csv': [HEADER, '2026-01-01,1.5', '2026-01-05,4.5'],
      'qc.driftline.lock': ['not data'],
    });
    expect(Object.values(cells).slice(1)).toEqual([
      ['1.5', '2.5', '3.5', '4.5'],
      ['b.csv', 'a.csv', 'a.csv', 'b.csv'],
    ]);
    expect(cautions).toEqual([]);
    expect(cellAddress(table, table.columns[1], 1)).toMatch(/row 3 of a\.csv$/);
  });

  it('takes once what overlapping files repeat, and keeps repeats within a file', async () => {
    const { cells } = await read({
      '1.csv': ['No,Date,Result', '1,2026-01-01,1.5', '2,2026-01-02,2.5', '3,2026-01-02,2.5'],
      '2.csv': [
        'No,Date,Result',
        '1,2026-01-02,2.5',
        '2,2026-01-02,2.5',
        '3,2026-01-02,2.5',
        '4,2026-01-03,3.5',
      ],
    });
    expect(cells.Result).toEqual(['1.5', '2.5', '2.5', '2.5', '3.5']);
  });

  it('with no dates goes by the numbers in the names, and drops only an overlap too long for chance', async () => {
    const { cells } = await read({
      'run9.csv': ['Result', 1.5, 2.5, 3.5, 4.5, 5.5],
      'run10.csv': ['Result', 3.5, 4.5, 5.5, 6.5],
      'run11.csv': ['Result', 6.5, 7.5, 8.5],
    });
    expect(cells.Result.join(' ')).toBe('1.5 2.5 3.5 4.5 5.5 6.5 6.5 7.5 8.5');
  });

  it('names the files that do not fit or cannot be read, and reads the rest', async () => {
    fs.copyFileSync('tests/fixtures/lab/cut-short.xlsx', path.join(folder, 'cut.xlsx'));
    const { cells, cautions } = await read({
      'a.csv': [HEADER, ',mg/L', '2026-01-01,1.5', '2026-01-02,2.5'],
      'grams.csv': [HEADER, ',g/L', '2026-01-03,0.0025'],
      'staff.csv': ['Name,Shifts', 'A,3', 'B,4', 'C,5'],
    });
    expect(cells.Result).toEqual(['1.5', '2.5']);
    expect(cautions).toEqual([
      expect.stringMatching(/^cut\.xlsx was left out: .*damaged/),
      expect.stringMatching(/^grams\.csv was left out: .* is in g\/L/),
      'staff.csv was left out: it has no column "Date".',
    ]);
  });

  it('reads a day’s doubtful dates as the other files show, and asks where none does', async () => {
    expect(
      (await read({ 'b.csv': [HEADER, '02/03/2026,2.5'], 'c.csv': [HEADER, '02/04/2026,3.5'] })).questions,
    ).not.toEqual([]);
    const { cells, questions } = await read({ 'a.csv': [HEADER, '01/30/2026,1.5'] });
    expect([cells.Date, questions]).toEqual([['2026-01-30', '2026-02-03', '2026-02-04'], []]);
  });

  it('points out two files that disagree about one moment', async () => {
    const { cautions } = await read({
      'a.csv': [HEADER, '2026-01-01 07:30,1.5'],
      'b.csv': [HEADER, '2026-01-01 07:30,1.6'],
    });
    expect(cautions).toEqual([expect.stringMatching(/different result at the same time.*row 2 of b\.csv/)]);
  });

  it('is refused if it is empty, or if nothing has the wanted column', async () => {
    await expect(readAll()).rejects.toThrow(/holds no workbook/);
    await expect(read({ 'a.csv': [HEADER, '2026-01-01,1.5'] }, {}, ['Sodium'])).rejects.toThrow(
      /no column "Sodium"/,
    );
  });

  it('brings a new file on a refresh, and loses nothing with one that is locked or gone', async () => {
    const days = [1, 2, 3].map((at) => [`${at}.csv`, [HEADER, `2026-01-0${at},${at}.5`]]);
    const lab = new Lab(days[0][1], { estimation: { target: 2, sigma: 1 } });
    const refresh = async (choices) => {
      const { reading, unreadOrigins } = await readAll();
      return lab.refresh(reading.table, choices, unreadOrigins);
    };
    write(Object.fromEntries(days));
    await refresh();
    write({ '2.csv': [], '4.csv': [HEADER, '2026-01-04,4.5'] });
    await refresh({ gone: 'drop' });
    fs.rmSync(path.join(folder, '3.csv'));
    await refresh();
    expect(lab.cells()).toEqual(['1.5', '2.5', '3.5', '4.5']);
    expect(lab.cells('Read from')).toEqual(['1.csv', '2.csv', '3.csv', '4.csv']);
  });
});

it('all the sheets of a workbook are one table, without those that hold something else', async () => {
  const book = XLSX.utils.book_new();
  const sheets = {
    Targets: [
      ['Lot', 'Mean', 'SD'],
      ['A', 2, 1],
      ['B', 3, 1],
      ['C', 4, 1],
    ],
    February: [
      ['Date', 'Result'],
      ['2026-02-01', 2.5],
    ],
    January: [
      ['Date', 'Result'],
      ['2026-01-01', 1.5],
    ],
  };
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  const file = path.join(folder, 'qc.xlsx');
  fs.writeFileSync(file, XLSX.write(book, { type: 'buffer' }));
  const { cells, notes } = await read({}, { allSheets: true }, [], [file]);
  expect(cells).toMatchObject({
    Result: ['1.5', '2.5'],
    'Read from': ['qc.xlsx · January', 'qc.xlsx · February'],
  });
  expect(notes).toContainEqual({ text: expect.stringMatching(/Targets was left out/), level: 'remark' });
});

describe('the watch', () => {
  const sourceAt = async (place) => sourceOf([place], (await readAll({}, [], [place])).sha256, {});

  it('notices a changed or missing workbook, and does not touch one that is not trusted', async () => {
    write({ 'qc.csv': ['Result', 1.5] });
    const source = await sourceAt(path.join(folder, 'qc.csv'));
    const stat = vi.spyOn(fs.promises, 'stat');
    expect(await new SourceWatch(() => false).stateOf(source)).toBe('untrusted');
    expect(stat).not.toHaveBeenCalled();
    const watch = new SourceWatch(() => true);
    expect(await watch.stateOf(source)).toBe('current');
    expect(stat).toHaveBeenCalled();
    write({ 'qc.csv': ['Result', 1.5, 2.5] });
    expect(await watch.stateOf(source)).toBe('changed');
    fs.rmSync(source.path);
    expect(await watch.stateOf(source)).toBe('missing');
  });

  it('notices a new file in a folder', async () => {
    write({ '1.csv': ['Result', 1.5] });
    const [source, watch] = [await sourceAt(folder), new SourceWatch(() => true)];
    expect(await watch.stateOf(source)).toBe('current');
    write({ '2.csv': ['Result', 2.5] });
    expect(await watch.stateOf(source)).toBe('changed');
  });
});

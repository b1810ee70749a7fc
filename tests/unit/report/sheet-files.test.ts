import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { read } from 'xlsx';
import { checkWorkbookSize, csvText, xlsxBytes } from '../../../electron/files/sheet-files';

const parsed = (csv) => Papa.parse(csv.slice(1, -2), { delimiter: ',', newline: '\r\n' }).data;

describe('CSV', () => {
  it('writes numbers in full, dates in ISO form and gaps as nothing', () => {
    const row = [0.1 + 0.2, -5, NaN, null, { date: Date.UTC(2025, 2, 1) }, 'µg, "dry"'];
    expect(csvText([row])).toBe('\ufeff0.30000000000000004,-5,,,2025-03-01,"µg, ""dry"""\r\n');
  });

  it.each([999, 1000, 2001])('writes each of %i rows once', (count) => {
    const rows = Array.from({ length: count }, (_, row) => [String(row), 'x']);
    expect(parsed(csvText(rows))).toEqual(rows);
  });

  it.each(['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '\t=1', '=1\n+1', '-1+1'])('keeps %j as text', (text) => {
    expect(parsed(csvText([[text]]))).toEqual([[`'${text}`]]);
  });

  it('gives any text back, and never with a formula’s first character', () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@",;\n\r aµ水') });
    fc.assert(
      fc.property(text, (cell) => {
        const [[first, back]] = parsed(csvText([['x', cell]]));
        expect([first, back.replace(/^'/, '')]).toEqual(['x', cell]);
        expect(back).not.toMatch(/^[-=+@]/);
      }),
    );
  });
});

describe('workbooks', () => {
  it('types each cell, and holds no formula', async () => {
    const row = ['=1+1', '<b>A&B</b>', '007', '_x0041_', 1 / 3, { date: Date.UTC(2025, 2, 1) }, NaN];
    const bytes = await xlsxBytes([{ name: 'Results', rows: [row] }]);
    const sheet = read(bytes).Sheets.Results;
    const cells = [...'ABCDEFG'].map((column) => sheet[`${column}1`]);
    expect(cells.map((cell) => cell?.v)).toEqual([...row.slice(0, 5), 45717, undefined]);
    expect(cells.map((cell) => cell?.t).join('')).toBe('ssssnn');
    expect(cells[5].w).toBe('2025-03-01');
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f');
  });

  it('refuses a sheet that is too large, and names the way out', () => {
    expect(() => checkWorkbookSize(100_001, 16)).not.toThrow();
    expect(() => checkWorkbookSize(1_000_001, 16)).toThrow(/1,000,001 rows.*Export as CSV/);
  });
});

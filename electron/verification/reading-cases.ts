import { cellText } from '@shared/table';
import { readTable } from '../import/read-table';
import { xlsxBytes } from '../files/sheet-files';
import type { Case, CaseGroup } from './case';

const TEXT =
  'Control report\n\nDate;Result\n28.02.2025;1.234,5\n01.03.2025;n/a\n02.03.2025;998,25\n03.03.2025;1.001,0\n';

function column(name: string, bytes: Uint8Array, place: number, expected: string): Case {
  const obtain = (): string => {
    const { columns, rowCount } = readTable(bytes).table;
    return Array.from({ length: rowCount }, (_, row) => cellText(columns[place], row)).join(' ');
  };
  return { name, expected, obtain, tolerance: 0 };
}

export async function readingCases(): Promise<CaseGroup> {
  const text = Buffer.from(TEXT);
  const rows = [
    ['Date', 'Result'],
    [{ date: Date.UTC(2024, 1, 29) }, 8.125],
    [{ date: Date.UTC(2024, 2, 1) }, -0.003],
  ];
  const workbook = await xlsxBytes([{ name: 'Results', rows }]);
  return {
    title: 'Reading tables',
    source: 'The cells as written in a built-in CSV text, and in a workbook made during this run',
    cases: [
      column('CSV under a title: day-first dates', text, 0, '2025-02-28 2025-03-01 2025-03-02 2025-03-03'),
      column('CSV: decimal commas, one missing', text, 1, '1234.5 n/a 998.25 1001'),
      column('Workbook: dates', workbook, 0, '2024-02-29 2024-03-01'),
      column('Workbook: numbers', workbook, 1, '8.125 -0.003'),
    ],
  };
}

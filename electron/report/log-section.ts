import type { LogEntry } from '@shared/schema/project';
import { cutNotice } from './allowance';
import { html, htmlTable, type Html, type TableColumn } from './html';
import { clipped, momentText } from './paper-wording';
import type { Cell } from '../files/sheet-files';

const MOST_PRINTED = 2000;

const COLUMNS: TableColumn[] = [
  { heading: 'When', kind: 'unbroken' },
  { heading: 'Who' },
  { heading: 'Chart or table', kind: 'prose' },
  { heading: 'Change', kind: 'prose' },
  { heading: 'From', kind: 'prose' },
  { heading: 'To', kind: 'prose' },
];

const words = ({ who, subject, what, from, to }: LogEntry): string[] => [who, subject, what, from, to];

export function logRows(log: LogEntry[]): Cell[][] {
  return [COLUMNS.map(({ heading }) => heading), ...log.map((entry) => [entry.when, ...words(entry)])];
}

export function logTable(log: LogEntry[]): Html {
  if (log.length === 0) return html`<p>No change has been logged.</p>`;
  const rows = log
    .slice(-MOST_PRINTED)
    .map((entry) => [momentText(entry.when), ...words(entry).map((text) => clipped(text))]);
  const cut = cutNotice(rows.length, log.length, 'change', 'The log’s CSV export has them all.');
  return html`${cut}${htmlTable(COLUMNS, rows)}`;
}

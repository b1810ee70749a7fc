import type { LogEntry } from '@shared/schema/project';
import type { Stationery } from '@shared/schema/report';
import { html, htmlDocument } from './html';
import { letterhead, type Issue } from './letterhead';
import { logTable } from './log-section';

export function logDocument(name: string, log: LogEntry[], stationery: Stationery, issue: Issue): string {
  const body = [letterhead(stationery, 'Change log', issue), html`<h1>${name}</h1>`, logTable(log)];
  return htmlDocument(`${name} · Change log`, body);
}

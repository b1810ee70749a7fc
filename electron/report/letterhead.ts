import type { Stationery } from '@shared/schema/report';
import { html, type Html } from './html';
import { momentText } from './paper-wording';

/** Who made a document and when. Output of the command line has none, so that it can be compared. */
export type Issue = { who: string; when: string } | null;

export function letterhead({ labName, logo }: Stationery, kind: string, issue: Issue): Html {
  const made = issue && `${momentText(issue.when)} · ${issue.who}`;
  return html`<header class="letterhead">
    ${logo && html`<img src="${logo}" alt="Logo" />`}
    <strong>${labName || kind}</strong>
    <p class="muted">${labName && html`${kind}<br />`}${made}</p>
  </header>`;
}

export function signatureLines(lines: string[]): Html {
  return html`<div class="signatures">
    ${lines.map((line) => html`<p><span>${line}</span><span>Date</span></p>`)}
  </div>`;
}

import { VERIFICATION_HEADINGS, verificationRow, type Verification } from '@shared/results/verification';
import { html, htmlDocument, htmlTable } from '../report/html';

const TITLE = 'Driftline installation verification';
const COLUMNS = VERIFICATION_HEADINGS.map((heading) => ({ heading }));

/** The record as a page for printing, with lines to sign. */
export function verificationDocument({ passed, summary, circumstances, groups }: Verification): string {
  const tables = groups.map(
    ({ title, source, values }) =>
      html`<div class="together">
        <h3>${title}</h3>
        <p class="muted">Source: ${source}.</p>
        ${htmlTable(COLUMNS, values.map(verificationRow), { dense: true })}
      </div>`,
  );
  const signatures = ['Run by', 'Reviewed by'].map(
    (line) => html`<p><span>${line}</span><span>Date</span></p>`,
  );
  return htmlDocument(
    TITLE,
    html`<style>
        table {
          table-layout: fixed;
        }
        th:first-child {
          width: 38%;
        }
        th:nth-child(n + 4) {
          width: 11%;
        }
      </style>
      <h1>${TITLE}</h1>
      <p class="verdict ${passed ? '' : 'signalled'}"><strong>${summary}</strong></p>
      <dl>
        ${circumstances.map(
          ([name, value]) =>
            html`<dt>${name}</dt>
              <dd>${value}</dd>`,
        )}
      </dl>
      ${tables}
      <div class="signatures">${signatures}</div>`,
  );
}

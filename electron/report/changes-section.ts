import type { Analysis } from '@shared/results/analysis';
import {
  approximation,
  CHANGE_HEADINGS,
  changeCells,
  changesInPeriod,
  NO_CHANGE,
} from '@shared/wording/changes';
import { cutNotice } from './allowance';
import { html, htmlTable, type Content } from './html';

/** Only on a chart that asks for change points. */
export function changesSection(analysis: Analysis, most: number): Content {
  if (!analysis.changePoints) return null;
  const { block } = analysis.changePoints;
  const changes = changesInPeriod(analysis);
  const rows = changes.slice(-most).map((change) => changeCells(analysis, change));
  const columns = CHANGE_HEADINGS.map((heading) => ({ heading }));
  const cut = cutNotice(rows.length, changes.length, 'change', 'The exported results have them all.');
  return html`<h2>Change points</h2>
    ${approximation(block).map((sentence) => html`<p class="muted">${sentence}</p>`)}${cut}
    ${rows.length > 0 ? htmlTable(columns, rows) : html`<p>${NO_CHANGE}</p>`}`;
}

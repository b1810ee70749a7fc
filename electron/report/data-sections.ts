import type { Analysis } from '@shared/results/analysis';
import type { Chart, Dataset } from '@shared/schema/project';
import { chartNotes } from '@shared/wording/chart-warnings';
import { stageSummaries } from '@shared/wording/stage-summary';
import { rangesText } from '@shared/schema/subgroup-ranges';
import { counted } from '@shared/phrases';
import { stagesInPeriod } from '@shared/results/period';
import { cutNotice } from './allowance';
import { html, htmlFacts, htmlTable, type Content, type TableColumn } from './html';
import { clipped } from './paper-wording';

export function stagesSection(analysis: Analysis, most: number): Content {
  const reported = new Set(stagesInPeriod(analysis));
  const summaries = stageSummaries(analysis);
  const [{ targetName, hasOwnSigma }] = summaries;
  const ofSigma: TableColumn[] = [{ heading: 'Sigma', kind: 'number' }, { heading: 'Obtained by' }];
  const all = summaries.filter((_, place) => reported.has(analysis.stages[place]));
  const isStaged = analysis.stages.length > 1;
  const columns: TableColumn[] = [
    ...(isStaged ? [{ heading: 'Stage' }] : []),
    { heading: 'Subgroups', kind: 'unbroken' },
    { heading: 'Count', kind: 'number' },
    { heading: targetName, kind: 'number' },
    { heading: 'Obtained by' },
    ...(hasOwnSigma ? ofSigma : []),
  ];
  const rows = all
    .slice(-most)
    .map((stage) => [
      ...(isStaged ? [clipped(stage.name, 60)] : []),
      stage.subgroups,
      stage.count,
      html`<strong>${stage.target}</strong>`,
      stage.targetOrigin,
      ...(hasOwnSigma ? [html`<strong>${stage.sigma}</strong>`, stage.sigmaOrigin] : []),
    ]);
  const { estimateFrom, exclude } = analysis.numbered;
  const isEstimated = analysis.stages.some((stage) =>
    [stage.targetOrigin, stage.sigmaOrigin].some(({ from }) => from === 'estimated'),
  );
  const remarks = [
    estimateFrom.length > 0 && `Estimated from subgroups ${clipped(rangesText(estimateFrom))}. `,
    exclude.length > 0 && `Left out of the estimates: ${clipped(rangesText(exclude))}.`,
  ];
  return html`<h2>${hasOwnSigma ? 'Target and sigma' : 'Target'}</h2>
    ${cutNotice(rows.length, all.length, 'stage', 'The exported results have them all.')}
    ${htmlTable(columns, rows)}${isEstimated && html`<p class="muted">${remarks}</p>`}`;
}

export function warningsSection(analysis: Analysis, dataset: Dataset, most: number): Content {
  const all = [...new Set(chartNotes(dataset, analysis).map(({ text }) => text))];
  if (all.length === 0) return null;
  const items = all.slice(0, most).map((warning) => html`<li>${clipped(warning)}</li>`);
  return html`<h2>Warnings</h2>
    ${cutNotice(items.length, all.length, 'warning', 'The workbook export lists them all.')}
    <ul>
      ${items}
    </ul>`;
}

export function sourceSection({ name, source, table }: Dataset, { settings: { data } }: Chart): Content {
  const origin = source
    ? [source.fileName, source.options.sheet && `, sheet ${source.options.sheet}`]
    : `${name} (not read from a file)`;
  const filters = data.filters.map(({ column, value }) => `${column} is ${value}`).join(' and ');
  return html`<div class="together">
    <h2>Source</h2>
    ${htmlFacts([
      [source ? 'File' : 'Table', [origin, `; ${counted(table.rowCount, 'row')}`]],
      ['SHA-256 as read', source?.sha256],
      ['Rows charted', filters && `Where ${clipped(filters, 500)}`],
    ])}
  </div>`;
}

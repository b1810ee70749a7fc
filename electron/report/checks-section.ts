import type { Analysis } from '@shared/results/analysis';
import { CAPABILITY_INDICES, indexTexts, type Capability } from '@shared/results/checks';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { figure, measured } from '@shared/phrases';
import { capabilityRows } from '@shared/wording/capability-rows';
import { checksOf } from '../engine/checks/checks';
import { cutNotice } from './allowance';
import { html, htmlTable, type Content, type TableColumn } from './html';
import { clipped } from './paper-wording';

const FIGURES = ['Results', 'Mean', 'Sigma', 'Overall SD', ...Object.values(CAPABILITY_INDICES)];

function capabilityTable(all: Capability[], { specification }: ChartSettings, most: number): Content {
  const columns: TableColumn[] = [
    { heading: 'Rests on', kind: 'prose' },
    ...FIGURES.map((heading) => ({ heading, kind: 'number' as const })),
  ];
  const shown = all.slice(-most);
  const rows = capabilityRows(shown).map((capability) => {
    const { basis, results, mean, sigma, overallSd } = capability;
    return [
      clipped(basis, 100),
      results,
      measured(mean, sigma),
      figure(sigma, 4),
      figure(overallSd ?? NaN, 4),
      ...indexTexts(capability),
    ];
  });
  return html`<h2>Capability</h2>
    ${cutNotice(shown.length, all.length, 'stage', '')}${htmlTable(columns, rows)}
    <p class="muted">
      Specification limits: lower ${specification.lower ?? 'none'}, upper ${specification.upper ?? 'none'}.
    </p>`;
}

/** Capability where there is a specification, and those of the chart's assumptions that are in doubt. */
export function checksSection(
  table: Table,
  settings: ChartSettings,
  analysis: Analysis,
  most: number,
): Content {
  const { capability, findings } = checksOf(table, settings, analysis);
  const concerns = findings
    .filter(({ concern }) => concern)
    .map(({ text }) => html`<li>${clipped(text)}</li>`);
  return [
    capability.length > 0 && capabilityTable(capability, settings, most),
    concerns.length > 0 &&
      html`<h2>Assumptions in doubt</h2>
        <ul>
          ${concerns}
        </ul>`,
  ];
}

import { analyse } from '../../../electron/engine/charts/analyse';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { typedSettings } from '../typed';

export const SIGNED = { who: 'analyst', when: '2025-03-01T09:30:00+01:00' };

/** With k = 0.5 the upper sum runs 0, 0, 1.5, 4, 6.5, 6: one shift, begun at 3 and signalled at 5. */
export const SHIFTED = [10, 10, 12, 13, 13, 10];

/** A project with one chart of individuals, at target 10 and sigma 1. */
export function charted(values = SHIFTED, { labels, chart: own = {}, settings = {}, dataset: info } = {}) {
  const columns = [{ name: 'Assay', type: 'number', values: Float64Array.from(values), unread: new Map() }];
  if (labels) columns.push({ name: 'Batch', type: 'text', values: labels });
  const table = { columns, rowCount: values.length, sourceRows: new Uint32Array(values.length) };
  const dataset = newDataset('Results', table, info);
  const data = { values: ['Assay'], label: labels ? 'Batch' : null };
  const chart = newChart({
    name: 'Assay chart',
    datasetId: dataset.id,
    settings: typedSettings(table, { data, estimation: { target: 10, sigma: 1 }, ...settings }),
    ...own,
  });
  const project = withAdded(emptyProject(), [dataset], [chart]);
  return { project, chart, analysis: analyse(table, chart.settings) };
}

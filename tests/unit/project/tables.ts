import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { Session } from '../../../electron/project/session';
import { typedSettings } from '../typed';

/** A table from columns of numbers (null is missing) or of strings. */
export function tableOf(columns) {
  const built = Object.entries(columns).map(([name, values]) =>
    values.some((value) => typeof value === 'string')
      ? { name, type: 'text', values }
      : {
          name,
          type: 'number',
          values: Float64Array.from(values, (value) => value ?? NaN),
          unread: new Map(),
        },
  );
  const rowCount = built[0].values.length;
  return {
    columns: built,
    rowCount,
    sourceRows: Uint32Array.from({ length: rowCount }, (_, row) => row + 2),
  };
}

export function projectOf(columns, settings = {}, chart = {}) {
  const dataset = newDataset('Results', tableOf(columns));
  const data = { values: ['Result'], ...settings.data };
  const charts = [
    newChart({
      name: 'Result',
      datasetId: dataset.id,
      settings: typedSettings(dataset.table, { ...settings, data }),
      ...chart,
    }),
  ];
  return withAdded(emptyProject(), [dataset], charts);
}

export function sessionOf(...args) {
  const session = new Session();
  session.replace(projectOf(...args));
  const [{ id: chartId, datasetId }] = session.project.charts;
  return { session, chartId, datasetId, chart: () => session.chart(chartId) };
}

export const signed = { who: 'analyst', when: '2025-03-01T09:00:00+01:00' };

import { runAt } from '@shared/results/level-runs';
import { analyse } from '../../../electron/engine/charts/analyse';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { judgeRuns } from '../../../electron/project/project-runs';
import { tableOf } from './charts';

export const times = (count, item) => Array.from({ length: count }, () => item);

/** A chart for each value of Level, with target 0 and sigma 1, under Westgard rules. `Date` holds ISO dates. */
export function levelsProject({ Date: dates, ...cells }, settings = {}) {
  const table = tableOf(cells);
  if (dates) {
    const values = Float64Array.from(dates, (date) => (date ? Date.parse(`${date}Z`) : NaN));
    table.columns.push({ name: 'Date', type: 'date', values, unread: new Map() });
  }
  const dataset = newDataset('Controls', table);
  const charts = [...new Set(cells.Level)].map((level) =>
    newChart({
      name: `Glucose · Level ${level}`,
      datasetId: dataset.id,
      settings: {
        estimation: { target: 0, sigma: 1 },
        runsTests: { set: 'westgard' },
        ...settings,
        data: {
          values: ['x'],
          label: dates ? 'Date' : null,
          filters: [{ column: 'Level', value: String(level) }],
          level: 'Level',
          ...settings.data,
        },
      },
    }),
  );
  return withAdded(emptyProject(), [dataset], charts);
}

export function listRuns(analyte) {
  return Array.from({ length: analyte.count }, (_, run) => runAt(analyte, run));
}

export function projectRunList(project) {
  const { analytes } = judgeRuns(project, ({ settings }) => analyse(project.datasets[0].table, settings));
  return listRuns(analytes[0]);
}

/** Each run is given as the z of its levels, in order. */
export function runsOf(runs, settings) {
  const cells = { Level: runs.flatMap((run) => run.map((_, level) => level + 1)), x: runs.flat() };
  return projectRunList(levelsProject(cells, settings));
}

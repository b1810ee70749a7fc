import fs from 'node:fs';
import path from 'node:path';
import { range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { emptyProject, newChart, newDataset, withAdded } from '../../electron/project/create';
import { sourceOf } from '../../electron/table/sources/source-file';
import { SourceReader } from '../../electron/table/sources/source-reader';
import { folder } from './projects';

const CHARTS = 200;
export const exportFile = path.join(folder, 'export.csv');

/** A run a day of 100 analytes at two levels, with a new lot every 250 days. */
export function writeExport(firstDay, days) {
  const noise = randomNormal.source(randomLcg(1))(0, 2);
  const lines = range((firstDay + days) * CHARTS).map((row) => {
    const [day, chart] = [Math.floor(row / CHARTS), row % CHARTS];
    const time = new Date(Date.UTC(2023, 0, day + 1, 7, chart)).toISOString().slice(0, 16).replace('T', ' ');
    const result = (100 + chart + noise()).toFixed(2);
    return [
      time,
      `Test ${chart >> 1}`,
      1 + (chart % 2),
      `L${Math.floor(day / 250)}`,
      result,
      'AB'[day % 2],
    ].join();
  });
  fs.writeFileSync(
    exportFile,
    ['Date,Analyte,Level,Lot,Result,Analyst', ...lines.slice(firstDay * CHARTS)].join('\n'),
  );
}

/** The export's table under one chart, and under all 200. Targets and sigmas are estimated, which costs most. */
export async function labProjects() {
  const { reading, sha256 } = await new SourceReader({ paths: [exportFile] }).read({});
  const dataset = newDataset('QC', reading.table, {
    source: sourceOf([exportFile], sha256, reading.options),
  });
  const charts = range(CHARTS).map((chart) => {
    const filters = [
      { column: 'Analyte', value: `Test ${chart >> 1}` },
      { column: 'Level', value: String(1 + (chart % 2)) },
    ];
    const data = { values: ['Result'], label: 'Date', stage: 'Lot', filters };
    return newChart({ name: `Chart ${chart + 1}`, datasetId: dataset.id, settings: { data } });
  });
  return [charts.slice(0, 1), charts].map((some) => withAdded(emptyProject(), [dataset], some));
}

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { emptyProject, newChart, newDataset, withAdded } from '../../electron/project/create';
import { randomLcg, randomNormal } from 'd3-random';

export const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-bench-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));

/** Subgroups of 5 results to two decimals, with target and sigma estimated. */
export function projectOfSize(rowCount) {
  const result = randomNormal.source(randomLcg(1))(67, 8);
  const columns = ['A', 'B', 'C', 'D', 'E'].map((name) => ({
    name,
    type: 'number',
    values: Float64Array.from({ length: rowCount }, () => Math.round(result() * 100) / 100),
    unread: new Map(),
  }));
  const sourceRows = Uint32Array.from({ length: rowCount }, (_, row) => row + 2);
  const dataset = newDataset('Results', { columns, rowCount, sourceRows });
  const settings = { data: { values: columns.map(({ name }) => name) } };
  return withAdded(
    emptyProject(),
    [dataset],
    [newChart({ name: 'Results', datasetId: dataset.id, settings })],
  );
}

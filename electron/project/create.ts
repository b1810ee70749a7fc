import { randomUUID } from 'node:crypto';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import {
  chartSchema,
  projectContentsSchema,
  type Chart,
  type Dataset,
  type DatasetInfo,
  type Project,
} from '@shared/schema/project';
import type { Table } from '@shared/table';
import type { z } from 'zod';
import { withKeptTargets } from './targets/apply-targets';

export function emptyProject(): Project {
  return { ...projectContentsSchema.parse({}), datasets: [] };
}

export function newDataset(name: string, table: Table, info: Partial<DatasetInfo> = {}): Dataset {
  return { id: randomUUID(), name, source: null, notes: [], readWarnings: [], ...info, table };
}

export function newChart(chart: Omit<z.input<typeof chartSchema>, 'id'>): Chart {
  return parseOrRefuse(chartSchema, { ...chart, id: randomUUID() });
}

/** A new chart gets what its table's targets list for it. */
export function withAdded(project: Project, datasets: Dataset[], charts: Chart[]): Project {
  const all = [...project.datasets, ...datasets];
  const added = charts.map((chart) =>
    withKeptTargets(
      chart,
      all.find(({ id }) => id === chart.datasetId),
    ),
  );
  return { ...project, datasets: all, charts: [...project.charts, ...added] };
}

export function byId<Item extends { id: string }>(items: Item[], id: string): Item {
  const found = items.find((item) => item.id === id);
  if (!found) throw new Refusal('That is no longer part of the project.');
  return found;
}

export function replacing<Item extends { id: string }>(items: Item[], replacement: Item): Item[] {
  return items.map((item) => (item.id === replacement.id ? replacement : item));
}

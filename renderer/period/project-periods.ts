import type { ProjectView } from '@shared/ipc/project-view';
import { nameKey } from '@shared/table';

export function hasDates({ charts, datasets }: ProjectView): boolean {
  return charts.some(({ datasetId, settings: { data } }) => {
    const label = nameKey(data.label ?? data.subgroup ?? '');
    const columns = datasets.find(({ id }) => id === datasetId)?.columns ?? [];
    return columns.some(({ name, type }) => type === 'date' && nameKey(name) === label);
  });
}

export function hasLots({ charts }: ProjectView): boolean {
  return charts.some(({ settings: { data } }) => data.stage !== null || data.stageStarts.length > 0);
}

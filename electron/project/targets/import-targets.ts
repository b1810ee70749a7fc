import type { TargetsOffer } from '@shared/ipc/import-channels';
import { listed } from '@shared/phrases';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import type { TargetTable } from '@shared/schema/targets';
import { namesTargets } from '../../import/targets/target-headings';
import { applyTargets } from './apply-targets';

/** The sheet that is offered at import, with its table if it could be read. */
export interface TargetsSheet extends TargetsOffer {
  table?: TargetTable;
}

/** A sheet of means and SDs under another name may be last month's statistics, so it is taken only if asked for. */
export function isSurelyTargets(found: TargetsSheet | null): boolean {
  return found?.table !== undefined && namesTargets(found.sheet);
}

function coverage(served: Chart[], unlisted: Chart[]): string {
  if (served.length === 0) return 'No row of the sheet of targets matches these results.';
  if (unlisted.length > 0)
    return `The sheet of targets has no row for ${listed(unlisted.map(({ name }) => name))}.`;
  return `The sheet of targets lists ${served.length === 1 ? 'it' : 'them all'}.`;
}

/** The charts of a table that is being imported, with what its table of targets lists; and that in words. */
export function withImportedTargets(
  project: Project,
  dataset: Dataset,
  charts: Chart[],
): { charts: Chart[]; remarks: string[] } {
  if (!dataset.targets) return { charts, remarks: [] };
  const applied = applyTargets({ ...project, datasets: [dataset], charts }, dataset.targets);
  return { charts: applied.project.charts, remarks: [coverage(applied.listed, applied.unlisted)] };
}

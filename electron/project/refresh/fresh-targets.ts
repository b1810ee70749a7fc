import { asRefusal, Refusal } from '@shared/refusal';
import { withoutOptionNames } from '@shared/schema/import-options';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { LOT_FIELDS, type LotField, type TargetLink, type TargetTable } from '@shared/schema/targets';
import { refreshTargets } from '../targets/apply-targets';
import { storedStandard } from '../targets/set-standard';

/** A table's targets as they were read again, or why they could not be. */
export type FreshTargets = TargetTable | Refusal;

const FIELD_NAMES: Record<LotField, [name: string, unit: string]> = {
  target: ['target', ''],
  sigma: ['SD', ''],
  allowableError: ['allowable error', '%'],
  uncertainty: ['uncertainty', '%'],
};

/** Where a table's targets are when it is refreshed from `paths`. A sheet of its own workbook goes with the workbook. */
export function targetsLink({ source, targets }: Dataset, paths: string[]): TargetLink | null {
  const link = targets?.source ?? null;
  return link && link.path === source?.path && paths.length === 1
    ? { path: paths[0], options: link.options }
    : link;
}

/** Targets that cannot be used hold up no results. `before` is the table as it was. */
export function withFreshTargets(
  project: Project,
  before: Dataset,
  fresh?: FreshTargets,
): { project: Project; cautions: string[] } {
  try {
    if (fresh instanceof Refusal) throw fresh;
    return { project: fresh ? refreshTargets(project, before, fresh) : project, cautions: [] };
  } catch (error) {
    const reason = withoutOptionNames(asRefusal(error).message);
    return { project, cautions: [`The targets were not refreshed, and stay as they are. ${reason}`] };
  }
}

/** A sentence for each lot whose values the table changed. */
export function targetSentences(before: Chart, after: Chart): string[] {
  if (before === after) return [];
  return after.settings.estimation.standards.flatMap(({ stage, ...now }) => {
    const was = storedStandard(before, stage);
    const changes = LOT_FIELDS.flatMap((field) => {
      const [name, unit] = FIELD_NAMES[field];
      const earlier = was?.[field] ?? null;
      if (now[field] === earlier) return [];
      return `${name} ${now[field]}${unit}${earlier === null ? '' : ` (was ${earlier}${unit})`}`;
    });
    const lot = 'value' in stage && stage.value !== '' ? ` for "${stage.value}"` : '';
    return changes.length > 0 ? `Listed${lot}: ${changes.join(', ')}.` : [];
  });
}

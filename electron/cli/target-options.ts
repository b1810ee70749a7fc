import { listed } from '@shared/phrases';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import type { Analysis } from '@shared/results/analysis';
import { importOptionsSchema } from '@shared/schema/import-options';
import type { Project } from '@shared/schema/project';
import { isGiven } from '@shared/schema/standards';
import { locate } from '../table/sources/locate';
import { applyTargets } from '../project/targets/apply-targets';
import type { ChartOptions } from './chart-options';
import { readTargetsFile } from './targets-file';

/** The project with the standards that `--targets` or `--targets-sheet` lists. `--target` and `--sigma` win over them. */
export async function withTargetOptions(project: Project, options: ChartOptions): Promise<Project> {
  if ((options.targets ?? options.targetsSheet) === undefined) return project;
  const { source } = project.datasets[0];
  const file = options.targets ?? (source ? (await locate(source))[0] : undefined);
  if (file === undefined)
    throw new Refusal('--targets-sheet needs --targets, the workbook that has the sheet.');
  const { targetsSheet: sheet, decimal } = options;
  const read = await readTargetsFile(file, parseOrRefuse(importOptionsSchema, { sheet, decimal }));
  const overridden = { ...(options.target && { target: null }), ...(options.sigma && { sigma: null }) };
  const targets = { ...read, rows: read.rows.map((row) => ({ ...row, ...overridden })) };
  return applyTargets(project, targets).project;
}

/** The chart's own warnings name a lot that is provisional. With no lot listed at all, none is. */
export function unlistedWarnings({ targets, targetsSheet }: ChartOptions, { stages }: Analysis): string[] {
  if ((targets ?? targetsSheet) === undefined) return [];
  const unlisted = stages.filter(({ provisional, targetOrigin }) => !provisional && !isGiven(targetOrigin));
  if (unlisted.length === 0) return [];
  const lots = [...new Set(unlisted.flatMap(({ lot }) => (lot === '' ? [] : `"${lot}"`)))];
  const subject = lots.length > 0 ? listed(lots) : 'this chart';
  return [`The table of targets has no target for ${subject}, so it is estimated.`];
}

import { refreshChoicesSchema, type RefreshPreview } from '@shared/ipc/refresh-channels';
import { counted, listed } from '@shared/phrases';
import { asRefusal, Refusal } from '@shared/refusal';
import type { Dataset, Project } from '@shared/schema/project';
import type { Command } from 'commander';
import { atOnce } from '../files/gently';
import { questionText } from '../import/columns/raw-column';
import { byId } from '../project/create';
import { History } from '../project/history';
import { targetsLink, type FreshTargets } from '../project/refresh/fresh-targets';
import { mergeRequest, refreshProject } from '../project/refresh/refresh-project';
import { locate } from '../table/sources/locate';
import { sourceName, sourceOf } from '../table/sources/source-file';
import { refuseGiven } from './option-values';
import { importOptions, type ReadFlags } from './read-options';
import { readTargetsFile } from './targets-file';

export interface RefreshOptions {
  refresh?: boolean;
  refreshFrom?: string[];
  gone?: string;
  sameResults?: boolean;
  addCharts?: boolean;
}

export function addRefreshOptions(command: Command): Command {
  return command
    .optionsGroup('Refreshing a project (saved only by --out):')
    .option('--refresh', 'read its source again first')
    .option(
      '--refresh-from <file>',
      'read this file or folder as its source; may be repeated',
      (file, earlier?: string[]) => [...(earlier ?? []), file],
    )
    .option(
      '--gone <choice>',
      'keep or drop rows that left the source (default: keep those from its old end)',
    )
    .option('--same-results', 'take rows that may be corrections for corrections (default: for new results)')
    .option('--add-charts', 'add charts for new analytes and levels');
}

export const wantsRefresh = ({ refresh, refreshFrom }: RefreshOptions): boolean =>
  Boolean(refresh ?? refreshFrom);

export function refuseIdleRefreshOptions(options: RefreshOptions, isProject: boolean): void {
  if (!isProject) refuseGiven(options, ['refresh', 'refreshFrom'], 'is for a .driftline project');
  if (!wantsRefresh(options))
    refuseGiven(options, ['gone', 'sameResults', 'addCharts'], 'needs --refresh or --refresh-from');
  if (![undefined, 'keep', 'drop'].includes(options.gone))
    throw new Refusal(`--gone must be keep or drop, not "${options.gone}".`);
}

function previewWarnings(
  { cautions, doubts, doubtfulRows, kept, newCharts, addsCharts }: RefreshPreview,
  areSame: boolean,
): string[] {
  const pairs = listed(
    doubts.map(({ here, there }) => `(${here} / ${there})`),
    doubtfulRows.length,
  );
  return [
    ...cautions,
    doubts.length > 0 &&
      !areSame &&
      `${counted(doubtfulRows.length, 'row')} of the source may be the project's own, corrected or not, and each was taken ` +
        `for a new result (--same-results takes it for the same): ${pairs}.`,
    kept > 0 &&
      `No longer in the source, and kept as history: ${counted(kept, 'row')} (--gone drop removes them).`,
    newCharts.length > 0 &&
      !addsCharts &&
      `New in the source, and not charted: ${listed(newCharts)} (--add-charts adds them).`,
  ].filter((warning) => warning !== false);
}

/** With `--refresh-from` alone, no file is read that only the project names. */
async function freshTargets(
  dataset: Dataset,
  paths: string[],
  { refresh }: RefreshOptions,
): Promise<FreshTargets | undefined> {
  const link = targetsLink(dataset, paths);
  if (!link) return undefined;
  if (!refresh && !paths.includes(link.path)) return new Refusal(`Add --refresh to read ${link.path} too.`);
  const [file] = refresh ? await locate(link) : [link.path];
  return readTargetsFile(file, link.options).catch(asRefusal);
}

/** The project with one of its tables refreshed and that logged, and what the user must be told. */
export async function refreshed(
  project: Project,
  datasetId: string,
  options: RefreshOptions & ReadFlags,
): Promise<{ project: Project; warnings: string[] }> {
  const { name, source } = byId(project.datasets, datasetId);
  const paths = options.refreshFrom ?? (source && (await locate(source)));
  if (!paths) throw new Refusal(`${name} did not come from a file. Name one with --refresh-from.`);
  const [{ SourceReader }, { refreshFrom }] = await Promise.all([
    import('../table/sources/source-reader'),
    import('../table/sources/refresh-from'),
  ]);
  const reader = new SourceReader({ paths });
  const reread = async (
    sameRows: number[],
  ): Promise<Exclude<Awaited<ReturnType<typeof refreshFrom>>, { option: string }>> => {
    const merge = mergeRequest(
      project,
      datasetId,
      refreshChoicesSchema.parse({ gone: options.gone, sameRows }),
    );
    const reading = { ...source?.options, ...importOptions(options) };
    const answer = await refreshFrom(reader, { merge, options: reading, fileName: sourceName(paths) });
    if ('option' in answer) throw new Refusal(questionText(answer));
    return answer;
  };
  const usual = await reread([]);
  const read = options.sameResults ? await reread(usual.refreshed.preview.doubtfulRows) : usual;
  const info = { source: sourceOf(paths, read.sha256, read.options), notes: read.notes };
  const targets = await freshTargets(byId(project.datasets, datasetId), paths, options);
  const addCharts = options.addCharts ?? false;
  const refresh = atOnce(refreshProject(project, datasetId, read.refreshed, info, { targets, addCharts }));
  const history = new History(project);
  history.apply({ label: 'Refresh', changes: refresh.changes }, refresh.project);
  return {
    project: history.project,
    warnings: previewWarnings(refresh.preview, Boolean(options.sameResults)),
  };
}

import fs from 'node:fs/promises';
import path from 'node:path';
import type { Analysis } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { Chart, Project } from '@shared/schema/project';
import { replacing, withAdded } from '../project/create';
import { History } from '../project/history';
import { saveProject } from '../storage/project-file';
import { schemeFile } from '../storage/scheme-file';
import { writeSafely } from '../files/write-safely';
import { sourceFiles } from '../table/sources/source-files';
import { OUT_EXTENSIONS, type ChartOptions } from './chart-options';
import { wantsRefresh } from './refresh-options';

const extensionOf = (file: string): string => path.extname(file).toLowerCase();

/** The same for every name of a file: through links, and in another letter case where that is ignored. */
async function identityOf(file: string): Promise<string> {
  const stats = await fs.stat(file, { bigint: true }).catch(() => null);
  // Some network shares give every file the number 0.
  if (stats?.ino) return `${stats.dev}:${stats.ino}`;
  return fs.realpath(file).catch(() => path.resolve(file));
}

/** Refuses, before any work is done, an output of an unknown kind or one that would replace another of the files. */
export async function checkOutputs(
  inputs: string[],
  options: ChartOptions,
  extensions = OUT_EXTENSIONS,
): Promise<void> {
  const { out = [], saveScheme, scheme, targets, refreshFrom = [] } = options;
  const unknown = out.find((name) => !extensions.includes(extensionOf(name)));
  if (unknown !== undefined)
    throw new Refusal(`--out must end in one of ${extensions.join(', ')}, and "${unknown}" does not.`);
  const roles = new Map<string, string>();
  // A refreshed project may be saved over itself.
  const { files } = await sourceFiles(wantsRefresh(options) ? refreshFrom : inputs).catch(() => ({
    files: [],
  }));
  for (const file of files) roles.set(await identityOf(file), 'the input file');
  if (scheme !== undefined) roles.set(await identityOf(scheme), 'the scheme file that is read');
  if (targets !== undefined) roles.set(await identityOf(targets), 'the table of targets');
  for (const name of saveScheme === undefined ? out : [...out, saveScheme]) {
    const identity = await identityOf(name);
    const role = roles.get(identity);
    if (role)
      throw new Refusal(`Writing ${path.basename(name)} would overwrite ${role}. Choose another name.`);
    roles.set(identity, 'another output');
  }
}

/** Options that change a project's chart go into its change log, as they would in the window. */
function withChart(project: Project, chart: Chart): Project {
  if (!project.charts.some(({ id }) => id === chart.id)) return withAdded(project, [], [chart]);
  const history = new History(project);
  history.apply({ label: 'Command line' }, { ...project, charts: replacing(project.charts, chart) });
  return history.project;
}

/** Answers with warnings. The scheme is made first, so that nothing is written if it is refused. */
export async function writeOutputs(
  { out = [], saveScheme }: ChartOptions,
  read: Project,
  chart: Chart,
  analysis: Analysis,
): Promise<string[]> {
  const scheme =
    saveScheme === undefined
      ? null
      : { file: saveScheme, ...(await schemeFile(saveScheme, chart.settings, analysis)) };
  const project = out.length > 0 ? withChart(read, chart) : read;
  for (const file of out) {
    if (extensionOf(file) === '.driftline') {
      await saveProject(file, project);
    } else {
      const { exportChart } = await import('../report/export-chart');
      await writeSafely(file, await exportChart(extensionOf(file), project, chart, analysis));
    }
  }
  if (scheme) await writeSafely(scheme.file, scheme.contents);
  return scheme?.warnings ?? [];
}

import type { Question } from '@shared/ipc/import-channels';
import type { RefreshChoices, RefreshPreview, SourceState } from '@shared/ipc/refresh-channels';
import { asRefusal, Refusal } from '@shared/refusal';
import type { ImportOptions } from '@shared/schema/import-options';
import type { Dataset, Project, Source } from '@shared/schema/project';
import { targetsLink, type FreshTargets } from '../project/refresh/fresh-targets';
import { gently } from '../files/gently';
import { mergeRequest, refreshProject, type Refresh } from '../project/refresh/refresh-project';
import { isAllowed, locate, placesOf } from '../table/sources/locate';
import { sourceName, sourceOf } from '../table/sources/source-file';
import { SourceWatch } from '../table/sources/source-watch';
import { replacing } from '../project/create';
import type { ShellContext } from './context';
import { ask, chooseSeveral } from './dialogs';
import { Reader } from './reader';
import { readLinked } from './target-reading';

type LinkedDataset = Dataset & { source: Source };

const ALL_FILES = [{ name: 'All files', extensions: ['*'] }];

const printable = (place: string): string => place.replace(/[\p{Cc}\p{Cf}]/gu, '?');

/** Keeps a project's tables in step with their workbooks. No file is touched until the user has chosen or allowed it. */
export class Refreshing {
  private readonly trusts = (place: string): boolean => this.context.preferences.trusts(place);
  private readonly watch: SourceWatch;
  private reader: { datasetId: string; process: Reader; targets?: Promise<FreshTargets | undefined> } | null =
    null;
  /** What the user chose in place of a dataset's own sources, until the refresh is applied or cancelled. */
  private found: { datasetId: string; paths: string[] } | null = null;
  /** Only the newest preview may be applied. */
  private turn = 0;
  private offered: (Refresh & { of: Project }) | null = null;

  constructor(private readonly context: ShellContext) {
    this.watch = new SourceWatch(this.trusts);
  }

  stateOf(datasetId: string): Promise<SourceState> {
    return this.watch.stateOf(this.linked(datasetId).source);
  }

  async allow(datasetId: string): Promise<boolean> {
    const { preferences, window } = this.context;
    const { source, targets } = this.linked(datasetId);
    const links = targets?.source ? [source, targets.source] : [source];
    const barred = links.filter((link) => !isAllowed(link, this.trusts)).flatMap(placesOf);
    if (barred.length === 0) return true;
    const untrusted = barred.map((places) => places.filter((place) => !this.trusts(place)));
    const lines = untrusted.map((places) => places.map(printable).join('\n    or else '));
    const shown = [...new Set(lines)].filter(Boolean).join('\n');
    const detail = `${shown}\n\nThe project names this, but you have not opened it from there. Allow it only if you know the place: looking at a network share tells that computer who you are.`;
    if ((await ask(window, 'Let Driftline read this workbook?', detail, ['Allow', 'Cancel'])) === 'Cancel')
      return false;
    for (const place of new Set(untrusted.flat())) await preferences.trust(place);
    return true;
  }

  async find(datasetId: string, how: 'replace' | 'add' | 'folder'): Promise<boolean> {
    const { preferences, window } = this.context;
    const { source } = this.linked(datasetId);
    const title = how === 'add' ? `Add files to ${source.fileName}` : `Find ${source.fileName}`;
    const chosen = await chooseSeveral(
      window,
      title,
      ALL_FILES,
      how === 'folder' ? ['openDirectory'] : undefined,
    );
    if (chosen.length === 0) return false;
    const kept = how === 'add' ? await this.pathsFor(datasetId) : [];
    this.cancel();
    this.found = { datasetId, paths: [...new Set([...kept, ...chosen])] };
    for (const path of chosen) await preferences.trust(path);
    return true;
  }

  unlink(datasetId: string): void {
    const dataset = this.linked(datasetId);
    const unlinked = { ...dataset, source: null, asRead: undefined };
    const changes = [{ subject: dataset.name, what: 'Workbook', from: dataset.source.fileName, to: 'none' }];
    this.context.session.edit({ label: 'Unlink workbook', changes }, (project) => ({
      ...project,
      datasets: replacing<Dataset>(project.datasets, unlinked),
    }));
  }

  async preview(
    datasetId: string,
    choices: RefreshChoices,
    answers: ImportOptions,
  ): Promise<RefreshPreview | Question> {
    const { session, preferences, send } = this.context;
    const turn = ++this.turn;
    const paths = await this.pathsFor(datasetId);
    const barred = paths.filter((path) => !preferences.trusts(path));
    if (barred.length > 0) throw new Refusal(`Driftline has not been allowed to read ${sourceName(barred)}.`);
    this.offered = null;
    // Kept while the preview is open, so that another choice does not read the files again.
    if (this.reader?.datasetId !== datasetId) {
      this.reader?.process.close();
      this.reader = { datasetId, process: new Reader({ paths }, send) };
    }
    const { project } = session;
    const { reader } = this;
    const read = await reader.process.refresh({
      merge: mergeRequest(project, datasetId, choices),
      options: { ...this.linked(datasetId).source.options, ...answers },
      fileName: sourceName(paths),
    });
    if ('option' in read) return read;
    const targets = await (reader.targets ??= this.readTargets(datasetId, paths, reader.process));
    const source = sourceOf(paths, read.sha256, read.options);
    const steps = refreshProject(
      project,
      datasetId,
      read.refreshed,
      { source, notes: read.notes },
      { analyses: session.analyses, targets, addCharts: choices.addCharts },
    );
    const refresh = await gently(steps);
    if (turn !== this.turn) throw new Refusal('Reading was cancelled.');
    this.offered = { ...refresh, of: project };
    return refresh.preview;
  }

  apply(): void {
    const { session } = this.context;
    const { offered } = this;
    if (offered?.of !== session.project)
      throw new Refusal('The project has changed since this preview was made. Close it and refresh again.');
    session.analyses.learnFrom(offered.analyses);
    session.edit({ label: 'Refresh', changes: offered.changes }, () => offered.project);
    this.cancel();
  }

  cancel(): void {
    this.turn++;
    this.reader?.process.close();
    this.reader = this.found = this.offered = null;
  }

  private async readTargets(
    datasetId: string,
    paths: string[],
    ofSource: Reader,
  ): Promise<FreshTargets | undefined> {
    const link = targetsLink(this.linked(datasetId), paths);
    if (!link) return undefined;
    const isAtHand = paths.length === 1 && link.path === paths[0];
    return (isAtHand ? ofSource.readTargets(link.options) : readLinked(this.context, link)).catch(asRefusal);
  }

  private async pathsFor(datasetId: string): Promise<string[]> {
    return this.found?.datasetId === datasetId
      ? this.found.paths
      : locate(this.linked(datasetId).source, this.trusts);
  }

  private linked(datasetId: string): LinkedDataset {
    const dataset = this.context.session.dataset(datasetId);
    if (!dataset.source)
      throw new Refusal(
        `${dataset.name} did not come from a workbook, so there is nothing to refresh it from.`,
      );
    return { ...dataset, source: dataset.source };
  }
}

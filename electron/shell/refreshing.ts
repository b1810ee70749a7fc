import type { Question, RefreshPreview, SourceState } from '@shared/ipc/import-channels';
import { Refusal } from '@shared/refusal';
import { withoutOptionNames, type ImportOptions } from '@shared/schema/import-options';
import type { Dataset, Project } from '@shared/schema/project';
import type { ReadResult } from '../workers/reader-messages';
import { refreshProject, type LinkedDataset, type Refresh } from '../project/refresh/refresh-project';
import { sourceOf } from '../table/sources/source-file';
import { SourceWatch } from '../table/sources/source-watch';
import { replacing } from '../project/create';
import type { ShellContext } from './context';
import { ask, chooseToOpen } from './dialogs';
import { Reader } from './reader';

/** Keeps a project's tables in step with their workbooks. No file is touched until the user has chosen or allowed it. */
export class Refreshing {
  private readonly watch: SourceWatch;
  private reader: Reader | null = null;
  /** A file that the user chose in place of a dataset's own, until the refresh is applied or cancelled. */
  private found: { datasetId: string; file: string } | null = null;
  private offered: (Refresh & { of: Project }) | null = null;

  constructor(private readonly context: ShellContext) {
    this.watch = new SourceWatch((file) => context.preferences.trusts(file));
  }

  stateOf(datasetId: string): Promise<SourceState> {
    return this.watch.stateOf(this.linked(datasetId).source);
  }

  async allow(datasetId: string): Promise<boolean> {
    const { preferences, window } = this.context;
    const { path } = this.linked(datasetId).source;
    if (preferences.trusts(path)) return true;
    const shown = path.replace(/[\p{Cc}\p{Cf}]/gu, '?');
    const detail = `${shown}\n\nThe project names this file, but it has not been opened on this PC. Allow it only if you know the place: looking at a network share tells that computer who you are.`;
    if ((await ask(window, 'Let Driftline read this workbook?', detail, ['Allow', 'Cancel'])) === 'Cancel')
      return false;
    await preferences.trust(path);
    return true;
  }

  async find(datasetId: string): Promise<boolean> {
    const title = `Find ${this.linked(datasetId).source.fileName}`;
    const file = await chooseToOpen(this.context.window, title, [{ name: 'All files', extensions: ['*'] }]);
    if (!file) return false;
    this.cancel();
    this.found = { datasetId, file };
    await this.context.preferences.trust(file);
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
    keepTyped: boolean,
    answers: ImportOptions,
  ): Promise<RefreshPreview | Question> {
    const { session, preferences, send } = this.context;
    const linked = this.linked(datasetId);
    const file = this.found?.datasetId === datasetId ? this.found.file : linked.source.path;
    if (!preferences.trusts(file))
      throw new Refusal(`Driftline has not been allowed to read ${linked.source.fileName}.`);
    this.offered = null;
    this.reader?.close();
    const reader = (this.reader = new Reader({ file }, send));
    const { reading, sha256 } = await readAgain(reader, linked, answers).finally(() => reader.close());
    const before = (linked.asRead ?? linked.table).columns;
    // A column that was text all along, being ambiguous and unused, may stay so.
    const question = reading.questions.find(
      ({ column }) => !before.some(({ name, type }) => name === column && type === 'text'),
    );
    if (question) return question;
    const source = sourceOf(file, sha256, reading.options);
    const warnings = reading.warnings.map(withoutOptionNames);
    const refresh = refreshProject(
      session.project,
      this.linked(datasetId),
      { ...reading, warnings, source },
      keepTyped,
    );
    const { sheet } = linked.source.options;
    if (sheet !== undefined && sheet !== reading.sheet)
      refresh.preview.cautions.unshift(
        `The sheet "${sheet}" is no longer there, so "${reading.sheet}" was read, which has the same columns.`,
      );
    this.offered = { ...refresh, of: session.project };
    return refresh.preview;
  }

  apply(): void {
    const { session } = this.context;
    const { offered } = this;
    if (offered?.of !== session.project)
      throw new Refusal('The project has changed since this preview was made. Close it and refresh again.');
    session.edit({ label: 'Refresh', changes: offered.changes }, () => offered.project);
    this.cancel();
  }

  cancel(): void {
    this.reader?.close();
    this.reader = this.found = this.offered = null;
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

/** Reads as before; failing that, the same sheet with other columns, or the same columns on another sheet. */
async function readAgain(
  reader: Reader,
  dataset: LinkedDataset,
  answers: ImportOptions,
): Promise<ReadResult> {
  const options = { ...dataset.source.options, ...answers };
  const names = (dataset.asRead ?? dataset.table).columns.map(({ name }) => name);
  try {
    return await reader.read(options, names);
  } catch (error) {
    const lacks = (what: string): boolean =>
      error instanceof Refusal && error.message.startsWith(`There is no ${what}`);
    if (lacks('column')) return reader.read(options);
    if (!lacks('sheet')) throw error;
    return reader.read({ ...options, sheet: undefined }, names).catch(() => Promise.reject(error));
  }
}

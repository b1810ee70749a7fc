import path from 'node:path';
import { messageOf, Refusal } from '@shared/refusal';
import type { Project } from '@shared/schema/project';
import { app } from 'electron';
import { emptyProject } from '../project/create';
import type { Example } from '../examples/examples';
import {
  backupPath,
  ChangedElsewhere,
  isProjectPath,
  readProject,
  saveProject,
} from '../storage/project-file';
import { DamagedProject, PROJECT_EXTENSION } from '../storage/project-format';
import type { Origin, UnsavedWork } from '../storage/recovery';
import type { ShellContext } from './context';
import { ask, chooseToOpen, chooseToSave, safeFileName } from './dialogs';
import { startImport } from './importing';

const PROJECTS = { name: 'Driftline projects', extensions: [PROJECT_EXTENSION.slice(1)] };
const WORKBOOKS = {
  name: 'Workbooks and text',
  extensions: ['xlsx', 'xls', 'xlsm', 'xlsb', 'ods', 'csv', 'tsv', 'txt'],
};
const ALL_FILES = { name: 'All files', extensions: ['*'] };

const nameOf = (file: string): string => path.parse(file).name;

/** New, Open and Save, with every question that they may have to put to the user. */
export class Documents {
  /** It has no fingerprint while the file on disk is damaged and the work came from its backup. */
  private file: Origin['file'] = null;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: ShellContext) {}

  get work(): UnsavedWork {
    return { name: this.context.session.name, file: this.file, project: this.context.session.project };
  }

  resume({ project, name, file }: UnsavedWork): void {
    this.show(project, file, { name, dirty: true });
  }

  async startNew(): Promise<void> {
    if (await this.mayLeave()) this.show(emptyProject(), null, {});
  }

  async openExample({ name, create }: Example): Promise<void> {
    if (await this.mayLeave()) this.show(create(), null, { name });
  }

  chooseProject(): Promise<void> {
    return this.choose('Open a project', [PROJECTS, WORKBOOKS, ALL_FILES]);
  }

  chooseWorkbook(): Promise<void> {
    return this.choose('Open a workbook', [WORKBOOKS, ALL_FILES]);
  }

  /** Opens a file that the user chose: a project takes this one's place, and a workbook is added to it. */
  async open(file: string): Promise<void> {
    if (!isProjectPath(file)) return startImport(this.context, file);
    if (!(await this.mayLeave())) return;
    try {
      const { project, fingerprint } = await readProject(file);
      const isBackup = !file.toLowerCase().endsWith(PROJECT_EXTENSION);
      this.show(project, isBackup ? null : { path: file, fingerprint }, { name: nameOf(file) });
    } catch (error) {
      if (!(error instanceof DamagedProject)) throw error;
      await this.offerBackup(file, error);
    }
    await this.remember(file);
  }

  /** Whether the project was saved. */
  save(): Promise<boolean> {
    return this.inTurn(() => (this.file ? this.saveTo(this.file.path, this.file) : this.saveElsewhere()));
  }

  saveAs(): Promise<boolean> {
    return this.inTurn(() => this.saveElsewhere());
  }

  /** Asks about unsaved changes, and says whether the project may now be closed. */
  async mayLeave(): Promise<boolean> {
    const { session, window } = this.context;
    await this.saving;
    if (!session.dirty) return true;
    const message = `Save the changes to ${session.name}?`;
    const answer = await ask(window, message, 'If you do not, they are lost.', [
      'Save',
      'Don’t Save',
      'Cancel',
    ]);
    return answer === 'Save' ? this.save() : answer === 'Don’t Save';
  }

  /** Two saves at once would each take the other for a change made elsewhere. */
  private inTurn(save: () => Promise<boolean>): Promise<boolean> {
    const turn = this.saving.then(save);
    this.saving = turn.catch(() => undefined);
    return turn;
  }

  private show(project: Project, file: Origin['file'], options: { name?: string; dirty?: boolean }): void {
    this.file = file;
    this.context.session.replace(project, options);
  }

  private async choose(title: string, filters: Electron.FileFilter[]): Promise<void> {
    const file = await chooseToOpen(this.context.window, title, filters);
    if (file) await this.open(file);
  }

  private async offerBackup(file: string, damage: DamagedProject): Promise<void> {
    const backup = await readProject(backupPath(file)).catch(() => {
      throw new Refusal(`${damage.message} There is no usable backup beside it.`);
    });
    const detail = 'The version saved before it is whole. Open that instead?';
    if ((await ask(this.context.window, damage.message, detail, ['Open Backup', 'Cancel'])) === 'Cancel')
      return;
    this.show(backup.project, { path: file }, { name: nameOf(file), dirty: true });
  }

  private async saveElsewhere(): Promise<boolean> {
    const { session, window } = this.context;
    const name = session.hasName ? session.name : (session.project.datasets[0]?.name ?? session.name);
    const suggested = this.file?.path ?? safeFileName(name) + PROJECT_EXTENSION;
    const file = await chooseToSave(window, 'Save the project', suggested, [PROJECTS]);
    return file !== null && this.saveTo(file, file === this.file?.path ? this.file : null);
  }

  private async saveTo(file: string, known: Origin['file']): Promise<boolean> {
    const { session, window } = this.context;
    const project = session.snapshot();
    try {
      const keepPrevious = !known || known.fingerprint !== undefined;
      const fingerprint = await saveProject(file, project, { expected: known?.fingerprint, keepPrevious });
      this.file = { path: file, fingerprint };
    } catch (error) {
      if (error instanceof ChangedElsewhere) {
        const detail =
          'Save yours under another name to keep both. If you overwrite, theirs becomes the backup.';
        const answer = await ask(window, error.message, detail, ['Save As…', 'Overwrite', 'Cancel']);
        if (answer === 'Overwrite') return this.saveTo(file, null);
        return answer === 'Save As…' && this.saveElsewhere();
      }
      const detail = 'Your work is still open, and the file that was there is unchanged.';
      return (
        (await ask(window, messageOf(error), detail, ['Save As…', 'Cancel'])) === 'Save As…' &&
        this.saveElsewhere()
      );
    }
    await this.remember(file);
    session.markSaved(project, nameOf(file));
    return true;
  }

  private remember(file: string): Promise<void> {
    app.addRecentDocument(file);
    return this.context.preferences.addRecent(file);
  }
}

import path from 'node:path';
import { messageOf, Refusal } from '@shared/refusal';
import { app } from 'electron';
import { LeftDamaged } from '../files/overwrite-file';
import { Turns } from '../files/turns';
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
import { WORKBOOK_EXTENSIONS } from '../table/sources/source-files';
import type { ShellContext } from './context';
import { ask, chooseSeveral, chooseToOpen, chooseToSave, rememberFolder, safeFileName } from './dialogs';
import { startImport } from './importing';
import { openElsewhere, Sharing, type Access } from './sharing';
import { Typing } from './typing';

const PROJECTS = { name: 'Driftline projects', extensions: [PROJECT_EXTENSION.slice(1)] };
const WORKBOOKS = {
  name: 'Workbooks and text',
  extensions: WORKBOOK_EXTENSIONS,
};
const ALL_FILES = { name: 'All files', extensions: ['*'] };

const nameOf = (file: string): string => path.parse(file).name;

const isBackup = (file: string): boolean => !file.toLowerCase().endsWith(PROJECT_EXTENSION);
const isSameFile = (a: string, b: string): boolean => path.relative(a, b) === '';

/** A project that is about to take the open one's place. */
interface Incoming extends Omit<UnsavedWork, 'name'> {
  name?: string;
  dirty?: boolean;
}

/**
 * New, Open, Save and Close, with every question that they may have to put to the user.
 * They take turns, since each reads and then changes which file the open project belongs to.
 */
export class Documents {
  readonly typing: Typing;
  readonly sharing: Sharing;
  /** It has no fingerprint while the file on disk is damaged. */
  private file: Origin['file'] = null;
  private readonly turns = new Turns();
  private projectsShown = 0;

  constructor(private readonly context: ShellContext) {
    this.typing = new Typing(context);
    this.sharing = new Sharing(context);
  }

  get work(): UnsavedWork {
    return { name: this.context.session.name, file: this.file, project: this.context.session.project };
  }

  /** The work is shown at once, since its file may be on a share that is slow to answer. */
  resume(work: UnsavedWork): Promise<void> {
    const shown = this.show({ ...work, dirty: true });
    return this.turns.take(async () => {
      await shown;
      if (work.file) await this.sharing.adopt(await this.sharing.request(work.file.path));
    });
  }

  startNew(): Promise<void> {
    return this.turns.take(async () => {
      if (await this.mayLeave()) await this.show({ project: emptyProject(), file: null });
    });
  }

  openExample({ name, create }: Example): Promise<void> {
    return this.turns.take(async () => {
      if (await this.mayLeave()) await this.show({ project: create(), file: null, name });
    });
  }

  async chooseProject(): Promise<void> {
    const file = await chooseToOpen(this.context.window, 'Open a project', [PROJECTS, WORKBOOKS, ALL_FILES]);
    if (file) await this.open(file);
  }

  async chooseWorkbook(): Promise<void> {
    const files = await chooseSeveral(this.context.window, 'Open a workbook, or several', [
      WORKBOOKS,
      ALL_FILES,
    ]);
    await this.openAll(files);
  }

  /** Several workbooks make one table. */
  async openAll(files: string[]): Promise<void> {
    if (files.length === 1) return this.open(files[0]);
    if (files.some(isProjectPath))
      throw new Refusal('A project is opened by itself, and not with other files.');
    if (files.length > 1) await this.turns.take(() => startImport(this.context, files));
  }

  async chooseFolder(): Promise<void> {
    const folders = await chooseSeveral(
      this.context.window,
      'Open a folder of exports',
      [WORKBOOKS],
      ['openDirectory'],
    );
    if (folders.length > 0) await this.turns.take(() => startImport(this.context, folders));
  }

  /** Opens a file that the user chose: a project takes this one's place, and a workbook is added to it. */
  open(file: string): Promise<void> {
    return this.turns.take(() => {
      const isProject = isProjectPath(file);
      rememberFolder('open', [isProject ? PROJECTS : WORKBOOKS], file);
      return isProject ? this.openProject(file) : startImport(this.context, [file]);
    });
  }

  /** Whether the project was saved. */
  save(): Promise<boolean> {
    return this.saveInTurn(() => this.saveHere());
  }

  saveAs(): Promise<boolean> {
    return this.saveInTurn(() => this.saveElsewhere());
  }

  /** Asks about unsaved work, and calls `end` unless the user goes back to it. */
  close(end: () => Promise<void>): Promise<void> {
    return this.turns.take(async () => {
      if (await this.mayLeave()) await end();
    });
  }

  /** Says whether the project may be closed. It asks again if more was changed while it was being saved. */
  private async mayLeave(): Promise<boolean> {
    const { session, window } = this.context;
    const [form] = await this.typing.settle();
    if (form) {
      const detail = 'What you have typed there is not in the project yet.';
      const answer = await ask(window, `“${form}” is not finished.`, detail, ['Go Back', 'Discard'], 0);
      if (answer === 'Go Back') return false;
    }
    while (session.dirty) {
      const message = `Save the changes to ${session.name}?`;
      const answer = await ask(window, message, 'If you do not, they are lost.', [
        'Save',
        'Don’t Save',
        'Cancel',
      ]);
      if (answer !== 'Save') return answer === 'Don’t Save';
      if (!(await this.saveHere())) return false;
      const [laterForm] = await this.typing.settle();
      if (laterForm !== form && laterForm) return this.mayLeave();
    }
    return true;
  }

  /** Takes effect at once, so that no edit can come between `mayLeave` and this. */
  private show({ project, file, name, dirty }: Incoming, access?: Access): Promise<void> {
    this.file = file;
    this.projectsShown++;
    this.context.session.replace(project, { name, dirty });
    // Only now, since the window clears its notices when the project changes.
    return this.sharing.adopt(access);
  }

  /** All that is slow comes before the question about unsaved work, so that the question covers every edit. */
  private async openProject(file: string): Promise<void> {
    const incoming = await this.read(file);
    if (!incoming) return;
    const access = incoming.file ? await this.sharing.requestToOpen(file) : undefined;
    if (access === null) return;
    try {
      const before = this.file;
      if (!(await this.mayLeave())) return;
      // If the answer was to save to this very file, what was read is out of date and the file is already open.
      if (this.file && this.file !== before && isSameFile(this.file.path, file)) return;
      await this.show(incoming, access);
    } finally {
      await this.sharing.abandon(access);
    }
    await this.remember(file);
  }

  /** Null if the file is damaged and the user does not want its backup. */
  private async read(file: string): Promise<Incoming | null> {
    const name = nameOf(file);
    try {
      const { project, fingerprint } = await readProject(file);
      return { project, name, file: isBackup(file) ? null : { path: file, fingerprint } };
    } catch (error) {
      if (!(error instanceof DamagedProject)) throw error;
      const { project } = await readProject(backupPath(file)).catch(() => {
        throw new Refusal(`${error.message} There is no usable backup beside it.`);
      });
      const detail = 'The version saved before it is whole. Open that instead?';
      const answer = await ask(this.context.window, error.message, detail, ['Open Backup', 'Cancel']);
      return answer === 'Cancel' ? null : { project, name, file: { path: file }, dirty: true };
    }
  }

  private saveInTurn(save: () => Promise<boolean>): Promise<boolean> {
    const meantFor = this.projectsShown;
    return this.turns.take(async () => {
      // The project that this was meant for has since been closed, after its own question.
      if (meantFor !== this.projectsShown) return false;
      const [form] = await this.typing.settle();
      const isSaved = await save();
      if (isSaved && form) {
        const text = `The project is saved without “${form}”, which is not finished. Finish it and save again.`;
        this.context.send('notice', { kind: 'error', text });
      }
      return isSaved;
    });
  }

  private saveHere(): Promise<boolean> {
    return this.file ? this.saveTo(this.file.path, this.file) : this.saveElsewhere();
  }

  private async saveElsewhere(): Promise<boolean> {
    const { session, window } = this.context;
    const name = session.hasName ? session.name : (session.project.datasets[0]?.name ?? session.name);
    const suggested = this.file?.path ?? safeFileName(name) + PROJECT_EXTENSION;
    const file = await chooseToSave(window, 'Save the project', suggested, [PROJECTS]);
    if (file === null) return false;
    return this.saveTo(file, this.file && isSameFile(file, this.file.path) ? this.file : null);
  }

  private async saveTo(file: string, known: Origin['file']): Promise<boolean> {
    const { session, window } = this.context;
    let access = await this.sharing.request(file);
    if (access.holder) {
      const detail = 'Save yours under another name, or cancel and save when they have closed it.';
      const message = openElsewhere(file, access.holder);
      const answer = await ask(window, message, detail, ['Save As…', 'Save Anyway', 'Cancel']);
      if (answer !== 'Save Anyway') return answer === 'Save As…' && this.saveElsewhere();
      access = await this.sharing.overrule(access);
    }
    const project = session.snapshot();
    try {
      const keepPrevious = !known || known.fingerprint !== undefined;
      const fingerprint = await saveProject(file, project, { expected: known?.fingerprint, keepPrevious });
      this.file = { path: file, fingerprint };
    } catch (error) {
      await this.sharing.abandon(access);
      return this.offerWayOut(file, known, error);
    }
    await Promise.all([this.sharing.adopt({ mark: access.mark }), this.remember(file)]);
    session.markSaved(project, nameOf(file));
    return true;
  }

  private async offerWayOut(file: string, known: Origin['file'], error: unknown): Promise<boolean> {
    const { window } = this.context;
    if (error instanceof ChangedElsewhere) {
      const detail =
        'Save yours under another name to keep both. If you overwrite, theirs becomes the backup.';
      const answer = await ask(window, error.message, detail, ['Save As…', 'Overwrite', 'Cancel']);
      if (answer === 'Overwrite') return this.saveTo(file, null);
      return answer === 'Save As…' && this.saveElsewhere();
    }
    const isDamaged = error instanceof LeftDamaged && !isBackup(error.file);
    // The next save must neither take the damage for someone's change nor keep it as the backup.
    if (isDamaged && known) known.fingerprint = undefined;
    const detail = `Your work is still open${isDamaged ? '' : ', and the file that was there is unchanged'}.`;
    const answer = await ask(window, messageOf(error), detail, ['Save As…', 'Cancel']);
    return answer === 'Save As…' && this.saveElsewhere();
  }

  private remember(file: string): Promise<void> {
    app.addRecentDocument(file);
    return this.context.preferences.addRecent(file);
  }
}

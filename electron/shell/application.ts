import { isDeepStrictEqual } from 'node:util';
import type { ProjectView } from '@shared/ipc/project-view';
import { newsOf } from '@shared/ipc/view-news';
import { app, Menu, type BrowserWindow } from 'electron';
import type { Preferences } from '../storage/preferences';
import { Recovery } from '../storage/recovery';
import { Session } from '../project/session';
import { startAutosave } from './autosave';
import { guardClosing } from './closing';
import type { ShellContext } from './context';
import { Documents } from './documents';
import { answerRequests } from './ipc';
import { explain } from './log';
import { buildMenu, menuState, type MenuState } from './menu';
import { outboxFor } from './outbox';

/** Keeps the page, the title and the menus in step with the project. */
function mirrorSession(context: ShellContext, documents: Documents): void {
  const { session, window, send } = context;
  let sentVersions: ProjectView['versions'] = {};
  let shownMenu: MenuState | undefined;
  const mirror = (): void => {
    if (window.isDestroyed()) return;
    const view = session.view();
    send('project:changed', newsOf(view, sentVersions));
    sentVersions = view.versions;
    const name = `${view.dirty ? '• ' : ''}${view.name}${documents.sharing.isReadOnly ? ' (read-only)' : ''}`;
    window.setTitle(view.isOpen ? `${name} – ${app.name}` : app.name);
    window.setDocumentEdited(view.dirty);
    const state = menuState(context, view);
    if (!isDeepStrictEqual(state, shownMenu)) Menu.setApplicationMenu(buildMenu(context, documents, state));
    shownMenu = state;
  };
  session.onChange(mirror);
  documents.sharing.onReadOnlyChange = mirror;
  mirror();
}

/** Puts the app behind its window. Returns what brings it forward, with a file if the system has handed one over. */
export async function startApplication(
  window: BrowserWindow,
  preferences: Preferences,
): Promise<(file?: string) => void> {
  const folder = app.getPath('userData');
  const context: ShellContext = { session: new Session(), preferences, window, send: outboxFor(window) };
  const documents = new Documents(context);
  const report = (error: unknown): void => context.send('notice', { kind: 'error', text: explain(error) });
  process.on('uncaughtException', report).on('unhandledRejection', report);

  answerRequests(context, documents);
  mirrorSession(context, documents);
  guardClosing(context, documents, await startAutosave(context, documents, new Recovery(folder)));

  return (file) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (file) documents.open(file).catch(report);
  };
}

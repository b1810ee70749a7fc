import { app } from 'electron';
import type { Autosave } from './autosave';
import type { ShellContext } from './context';
import type { Documents } from './documents';
import { log } from './log';
import { rememberPlace } from './main-window';

/** Asks about unsaved work when the window is closed, and when Windows signs out or shuts down. */
export function guardClosing(context: ShellContext, documents: Documents, autosave: Autosave): void {
  const { window, preferences, session } = context;
  const end = async (): Promise<void> => {
    const placed = rememberPlace(window, preferences);
    // A share may be slow to give up the project's mark, and nothing more may be typed meanwhile.
    window.hide();
    await Promise.all([placed, autosave.end(), documents.sharing.adopt(undefined)]);
    window.destroy();
    app.quit();
  };

  let asking = false;
  const close = (): void => {
    if (asking) return;
    asking = true;
    documents
      .close(end)
      .catch(log.error)
      .finally(() => (asking = false));
  };
  window.on('close', (event) => {
    event.preventDefault();
    close();
  });

  window.on('query-session-end', (event) => {
    if (!session.dirty && !documents.typing.isUnderWay) return;
    // Windows then lists Driftline as holding it up, and the user can go back and answer.
    event.preventDefault();
    close();
  });
  // The process is ended as soon as this returns, so nothing here may wait.
  window.on('session-end', () => {
    autosave.copyNow();
    documents.sharing.endNow();
  });
}

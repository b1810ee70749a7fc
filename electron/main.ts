import path from 'node:path';
import { APP_ID, APP_VERSION } from '@shared/app-info';
import { app, Menu } from 'electron';
import { Preferences } from './storage/preferences';
import { lockDown } from './shell/lockdown';
import { log } from './shell/log';
import { openMainWindow } from './shell/main-window';
import { servePages } from './shell/pages';

/** The file named on the command line. Run from source, the first name is the app's own folder. */
function fileArgument(): string | undefined {
  const file = process.argv.slice(1).filter((arg) => !arg.startsWith('-'))[process.defaultApp ? 1 : 0];
  return file && path.resolve(file);
}

app.setName('Driftline');
// The installer gives its shortcuts this id, by which Windows joins the window to a pinned icon and its recent files.
if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(APP_ID);
if (!app.commandLine.hasSwitch('user-data-dir')) {
  app.setPath('userData', path.join(app.getPath('appData'), app.name));
}

if (app.requestSingleInstanceLock({ file: fileArgument() })) {
  lockDown();
  servePages();
  // Spares building Electron's default menu.
  Menu.setApplicationMenu(null);

  const started = app.whenReady().then(async () => {
    const preferences = new Preferences(app.getPath('userData'), log.warn);
    const window = openMainWindow(preferences);
    window.webContents.once('did-finish-load', () =>
      log.info(`Driftline ${APP_VERSION} started on Electron ${process.versions.electron}`),
    );
    // Loaded only now, while the window's own process is starting.
    return (await import('./shell/application')).startApplication(window, preferences);
  });
  const present = (file?: string): void => void started.then((bringForward) => bringForward(file));
  app.on('second-instance', (_event, _argv, _folder, handed) => present((handed as { file?: string }).file));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    present(file);
  });
  present(fileArgument());
} else {
  app.quit();
}

import path from 'node:path';
import { APP_VERSION } from '@shared/app-info';
import { app, Menu } from 'electron';
import { startApplication } from './shell/application';
import { lockDown } from './shell/lockdown';
import { log } from './shell/log';
import { servePages } from './shell/pages';

/** The file named on the command line. Run from source, the first name is the app's own folder. */
function fileArgument(): string | undefined {
  const file = process.argv.slice(1).filter((arg) => !arg.startsWith('-'))[process.defaultApp ? 1 : 0];
  return file && path.resolve(file);
}

app.setName('Driftline');
if (!app.commandLine.hasSwitch('user-data-dir')) {
  app.setPath('userData', path.join(app.getPath('appData'), app.name));
}

if (app.requestSingleInstanceLock({ file: fileArgument() })) {
  log.info(`Driftline ${APP_VERSION} started on Electron ${process.versions.electron}`);
  lockDown();
  servePages();
  // Spares building Electron's default menu.
  Menu.setApplicationMenu(null);

  const started = app.whenReady().then(startApplication);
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

import path from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import type { Preferences } from '../storage/preferences';
import { log } from './log';
import { windowUrl } from './pages';

const FIRST_SIZE = { width: 1366, height: 768 };
/** A 1366×768 screen at 150% scaling, less its task bar. */
const LEAST_SIZE = { minWidth: 880, minHeight: 470 };
const CRASH_LOOP_MS = 2000;

/** The remembered place, unless its screen has since been unplugged. */
function placeFor(remembered: Rectangle | null): Partial<Rectangle> {
  const { workArea } = remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay();
  const wanted = remembered ?? FIRST_SIZE;
  const size = {
    width: Math.min(wanted.width, workArea.width),
    height: Math.min(wanted.height, workArea.height),
  };
  if (!remembered) return size;
  const within = (value: number, least: number, room: number): number =>
    Math.min(Math.max(value, least), least + room);
  return {
    ...size,
    x: within(remembered.x, workArea.x, workArea.width - size.width),
    y: within(remembered.y, workArea.y, workArea.height - size.height),
  };
}

/** The project lives in the main process, so a fresh page comes back with the work intact. */
function reloadAfterCrash(window: BrowserWindow): void {
  let lastCrash = 0;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log.warn(`The window's process ended: ${reason}`);
    const pause = Date.now() - lastCrash < CRASH_LOOP_MS ? CRASH_LOOP_MS : 0;
    lastCrash = Date.now();
    setTimeout(() => window.isDestroyed() || window.webContents.reload(), pause);
  });
}

export function openMainWindow(preferences: Preferences): BrowserWindow {
  nativeTheme.themeSource = preferences.values.theme;
  const remembered = preferences.values.window;
  const window = new BrowserWindow({
    ...placeFor(remembered),
    ...LEAST_SIZE,
    title: app.name,
    // Windows and macOS take the icon from the executable.
    ...(process.platform === 'linux' && { icon: path.join(__dirname, 'icon.png') }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#181c21' : '#ffffff',
    webPreferences: {
      preload: path.join(__dirname, 'preload.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      webgl: false,
      devTools: !app.isPackaged,
    },
  });
  if (remembered?.maximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  reloadAfterCrash(window);
  window.loadURL(windowUrl).catch(log.error);
  return window;
}

export function rememberPlace(window: BrowserWindow, preferences: Preferences): Promise<void> {
  return preferences.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } });
}

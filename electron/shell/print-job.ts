import type { PageSetup } from '@shared/schema/report';
import type { BrowserWindow, WebContents } from 'electron';
import { hiddenWindow } from './hidden-window';
import { log } from './log';

/** How long the system may stay silent, once its dialog has closed, before the user is told so. */
const SILENCE_MS = 8000;
const AFTER_PRINT = `new Promise((resolve) => addEventListener('afterprint', () => resolve(true), { once: true }))`;

/** `reason` is Electron's own word for why nothing was sent. */
export type PrintOutcome = { isSent: true } | { isSent: false; reason: string };

/**
 * Windows whose jobs have ended. They last as long as the app's own: GTK is still spooling when Electron reports a
 * job as sent, and tells nobody when it has done; closing the window before then crashes the app.
 */
const idle: BrowserWindow[] = [];

/** Lends a window for one job. One whose job never ends is not lent again, and holds up no other. */
export async function withJobWindow<Result>(
  parent: BrowserWindow,
  use: (contents: WebContents) => Promise<Result>,
): Promise<Result> {
  const window = idle.pop() ?? newJobWindow(parent);
  try {
    return await use(window.webContents);
  } finally {
    // Frees the pages.
    if (!window.isDestroyed()) await window.loadURL('about:blank').catch(log.warn);
    if (!window.isDestroyed()) idle.push(window);
  }
}

function newJobWindow(parent: BrowserWindow): BrowserWindow {
  const window = hiddenWindow(parent);
  parent.once('closed', () => window.isDestroyed() || window.destroy());
  return window;
}

/**
 * Shows the system's dialog. Electron never answers if that fails, so `onSilence` hears when the dialog has long
 * closed with no word. The job may only be slow, and the outcome may still come.
 */
export async function sendToPrinter(
  contents: WebContents,
  page: PageSetup,
  onSilence: () => void,
): Promise<PrintOutcome> {
  // Windows' dialog ignores these. There the page's own @page size keeps the layout, and Chromium turns and fits it.
  const options = {
    pageSize: page.paper,
    landscape: page.orientation === 'landscape',
    printBackground: true,
  };
  await contents.executeJavaScript(`void (window.printed = ${AFTER_PRINT})`);
  let hasEnded = false;
  contents
    .executeJavaScript('window.printed')
    .then(() => setTimeout(() => hasEnded || onSilence(), SILENCE_MS), log.warn);
  try {
    return await new Promise((resolve) =>
      contents.print(options, (isSent, reason) => resolve(isSent ? { isSent } : { isSent, reason })),
    );
  } finally {
    hasEnded = true;
  }
}

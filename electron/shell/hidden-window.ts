import { BrowserWindow } from 'electron';

/** A window in which pages are laid out for paper. */
export function hiddenWindow(parent?: BrowserWindow): BrowserWindow {
  return new BrowserWindow({
    show: false,
    parent,
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
      webgl: false,
      devTools: false,
    },
  });
}

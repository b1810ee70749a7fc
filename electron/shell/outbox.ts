import { EVENT_WIRE } from '@shared/ipc/wires';
import type { BrowserWindow } from 'electron';
import type { ShellContext } from './context';

/** Sends events to the window, holding back those that would arrive before its page is listening. */
export function outboxFor(window: BrowserWindow): ShellContext['send'] {
  const contents = window.webContents;
  let held: (() => void)[] | null = [];
  const hold = (): void => void (held ??= []);
  contents.on('did-navigate', hold);
  contents.on('render-process-gone', hold);
  contents.on('dom-ready', () => {
    const waiting = held ?? [];
    held = null;
    for (const deliver of waiting) deliver();
  });
  return (name, payload) => {
    const deliver = (): void => void (window.isDestroyed() || contents.send(EVENT_WIRE + name, payload));
    if (held) held.push(deliver);
    else deliver();
  };
}

import type { Events } from '@shared/ipc/contract';
import type { BrowserWindow } from 'electron';
import type { Preferences } from '../storage/preferences';
import type { Session } from '../project/session';

/** What menus and IPC handlers work with. */
export interface ShellContext {
  session: Session;
  preferences: Preferences;
  window: BrowserWindow;
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
}

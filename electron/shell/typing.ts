import type { Handlers } from '@shared/ipc/channel';
import type { typingChannels } from '@shared/ipc/typing-channels';
import type { ShellContext } from './context';

/** A window that has hung must not keep the project from being saved. */
const PATIENCE_MS = 5000;
const UNKNOWN_ENTRY = 'What is being typed';

/** Text in the window that is not yet part of the project. */
export class Typing {
  /** As the window last said. For moments when there is no time to ask. */
  isUnderWay = false;
  private turn = 0;
  private onSettled: ((unfinished: string[]) => void) | undefined;

  readonly handlers: Handlers<typeof typingChannels> = {
    'typing:under-way': (isUnderWay) => void (this.isUnderWay = isUnderWay),
    'typing:settled': ({ turn, unfinished }) => {
      if (turn === this.turn) this.onSettled?.(unfinished);
    },
  };

  constructor(private readonly context: ShellContext) {
    const forget = (): void => {
      this.isUnderWay = false;
      this.onSettled?.([]);
    };
    context.window.webContents.on('render-process-gone', forget).on('did-navigate', forget);
  }

  /** Has the window enter the cell that is being typed. Answers with the titles of forms that are half filled in. */
  settle(): Promise<string[]> {
    const { session, send } = this.context;
    if (!session.isOpen && !this.isUnderWay) return Promise.resolve([]);
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(this.isUnderWay ? [UNKNOWN_ENTRY] : []), PATIENCE_MS);
      this.onSettled = (unfinished) => {
        clearTimeout(timer);
        resolve(unfinished);
      };
      send('typing:settle', { turn: ++this.turn });
    });
  }
}

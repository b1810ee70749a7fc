import type { Recovery } from '../storage/recovery';
import type { ShellContext } from './context';
import type { Documents } from './documents';
import { explain, log } from './log';

const LEAST_PAUSE_MS = 500;
/** Further edits put the copy off, so that it does not hold up typing, but no longer than this. */
const MOST_PUT_OFF_MS = 3000;
/** A large project is copied less often, so that copying takes no more than this share of the time. */
const MOST_BUSY = 0.1;

export interface Autosave {
  /** For when the app closes in good order. */
  end(): Promise<void>;
  /** Brings the copy up to date without waiting, for when the system is about to end the app. */
  copyNow(): void;
}

/** Brings back the work that a crash left, then keeps a copy of unsaved changes. */
export async function startAutosave(
  { session, send }: ShellContext,
  documents: Documents,
  recovery: Recovery,
): Promise<Autosave> {
  const report = (error: unknown): void => send('notice', { kind: 'error', text: explain(error) });
  const found = await recovery.find().catch(report);
  if (found) {
    documents.resume(found).catch(report);
    log.info('Recovered unsaved work');
    send('notice', {
      kind: 'info',
      text: 'Driftline did not close properly. Your unsaved changes are recovered.',
    });
  }

  let timer: NodeJS.Timeout | undefined;
  let pause = LEAST_PAUSE_MS;
  let waitingSince = 0;
  let closed = false;
  const copy = (): void => {
    timer = undefined;
    const began = performance.now();
    recovery
      .keep(documents.work)
      .then(() => (pause = Math.max(LEAST_PAUSE_MS, (performance.now() - began) / MOST_BUSY)), report);
  };
  const discard = (): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    return recovery.discard().catch(log.warn);
  };
  session.onChange(() => {
    if (!session.dirty || closed) return void discard();
    if (!timer) [timer, waitingSince] = [setTimeout(copy, pause), Date.now()];
    else if (Date.now() - waitingSince < MOST_PUT_OFF_MS) timer.refresh();
  });
  return {
    end() {
      closed = true;
      return discard();
    },
    copyNow() {
      try {
        recovery.settleNow(session.dirty && !closed ? documents.work : null);
      } catch (error) {
        log.error(error);
      }
    },
  };
}

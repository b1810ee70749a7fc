import { messageOf, Refusal } from '@shared/refusal';
import { app } from 'electron';
import path from 'node:path';

export const logFile = (): string => path.join(app.getPath('userData'), 'logs', 'driftline.log');

/** The library is loaded for the first line, not before the window can open. */
function writer(level: 'info' | 'warn' | 'error'): (what: unknown) => void {
  return (what) =>
    void import('electron-log/node').then(({ default: logger }) => {
      logger.transports.file.resolvePathFn = logFile;
      logger.transports.console.level = 'error';
      logger[level](what);
    });
}

export const log = { info: writer('info'), warn: writer('warn'), error: writer('error') };

/** The message for the user. A refusal is the product at work; anything else is a fault, and is logged. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  log.error(error);
  return `Something went wrong: ${messageOf(error)}. Your work is intact; Help > Show Log File has the details.`;
}

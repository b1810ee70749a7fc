import { messageOf, Refusal } from '@shared/refusal';
import electronLog from 'electron-log/node';
import { app } from 'electron';
import path from 'node:path';

export const logFile = (): string => path.join(app.getPath('userData'), 'logs', 'driftline.log');

electronLog.transports.file.resolvePathFn = logFile;
electronLog.transports.console.level = 'error';

export const log = electronLog;

/** The message for the user. A refusal is the product at work; anything else is a fault, and is logged. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  log.error(error);
  return `Something went wrong: ${messageOf(error)}. Your work is intact; Help > Show Log File has the details.`;
}

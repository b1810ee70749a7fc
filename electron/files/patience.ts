import pRetry from 'p-retry';
import { errorCode } from './file-problem';

/** What Windows answers when something is forbidden, and also while another program has the file open. */
const REFUSALS = new Set(['EPERM', 'EBUSY', 'EACCES']);

export const isRefused = (error: unknown): boolean => REFUSALS.has(errorCode(error));

/** Tries one operation again for a second or so, which outlasts a virus scanner, an indexer or Excel's own save. */
export function patiently<Result>(operation: () => Promise<Result>): Promise<Result> {
  return pRetry(operation, { retries: 5, minTimeout: 40, shouldRetry: isRefused });
}

/** For `catch`: a file that is not there gives undefined, and any other failure stands. */
export function ifMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

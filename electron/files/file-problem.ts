import path from 'node:path';
import { messageOf, Refusal } from '@shared/refusal';

const NO_ACCESS = 'you do not have permission, or another program is holding it';
const NO_SHARE = 'the drive or network share cannot be reached';

const CAUSES: Record<string, string> = {
  ENOENT: 'the file or its folder is not there',
  ENOTDIR: 'its folder is not there',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is too large for this disk',
  EROFS: 'the disk is read-only',
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EBUSY: 'another program has it locked',
  ENAMETOOLONG: 'its name is too long',
  EINVAL: 'its name is not allowed there',
  ELOOP: 'it is a link that leads back to itself',
  EMFILE: 'too many files are open',
  EIO: 'the disk reported an error',
  ESTALE: NO_SHARE,
  ETIMEDOUT: NO_SHARE,
  EHOSTDOWN: NO_SHARE,
  EHOSTUNREACH: NO_SHARE,
  ENETUNREACH: NO_SHARE,
  ENOTCONN: NO_SHARE,
  ENETDOWN: NO_SHARE,
  ENETRESET: NO_SHARE,
  ECONNRESET: NO_SHARE,
  ECONNABORTED: NO_SHARE,
  ECONNREFUSED: NO_SHARE,
  ENODEV: NO_SHARE,
  ENXIO: NO_SHARE,
  // Windows reports a lost share with a code that Node has no name for.
  UNKNOWN: NO_SHARE,
};

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** A failure of the file system in plain words, told of the file that the user named and not, say, its backup. */
export function fileProblem(action: 'read' | 'saved', file: string, error: unknown): Refusal {
  if (error instanceof Refusal) return error.cause ? fileProblem(action, file, error.cause) : error;
  const code = errorCode(error);
  const cause = CAUSES[code] ?? (code ? `the system reported the error ${code}` : messageOf(error));
  return new Refusal(`${path.basename(file)} could not be ${action}: ${cause}.`, { cause: error });
}

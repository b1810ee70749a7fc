import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Refusal } from '@shared/refusal';
import type { Project } from '@shared/schema/project';
import { fileProblem } from '../files/file-problem';
import { ifMissing, patiently } from '../files/patience';
import { parseStored, PROJECT_EXTENSION, projectBytes } from './project-format';
import { withMovedPaths, withRelativePaths } from './relative-links';
import { writeSafely } from '../files/write-safely';

/** The longest text that V8 can hold is a little over this. */
const MAX_PROJECT_BYTES = 500 * 2 ** 20;
const TOO_LARGE = 'a project can be at most 500 MB';

/** Somebody else saved the file after it was opened here. */
export class ChangedElsewhere extends Refusal {}

export interface SaveOptions {
  /** The fingerprint that the file must still have; without one, whatever is there is replaced. */
  expected?: string;
  /** False where the file on disk is damaged, and would push out a good backup. */
  keepPrevious?: boolean;
}

export function isProjectPath(file: string): boolean {
  return file
    .toLowerCase()
    .replace(/\.bak$/, '')
    .endsWith(PROJECT_EXTENSION);
}

export function backupPath(file: string): string {
  return `${file}.bak`;
}

/** By content, because the clocks and time stamps of a network share cannot be trusted. */
function fingerprintOf(bytes: Buffer): string {
  return createHash('sha1').update(bytes).digest('hex');
}

async function readBytes(file: string): Promise<Buffer> {
  const { size } = await patiently(() => fs.stat(file));
  if (size > MAX_PROJECT_BYTES) throw new Error(TOO_LARGE);
  return patiently(() => fs.readFile(file));
}

export async function readProject(
  file: string,
): Promise<{ project: Project; fingerprint: string; version: number }> {
  const bytes = await readBytes(file).catch((error: unknown) => {
    throw fileProblem('read', file, error);
  });
  const { project, version } = parseStored(bytes.toString(), path.basename(file));
  return { project: withMovedPaths(project, file), fingerprint: fingerprintOf(bytes), version };
}

/** Saves, and returns the new fingerprint. The previous version is first made safe beside it, so one is always whole. */
export async function saveProject(
  file: string,
  project: Project,
  { expected, keepPrevious = true }: SaveOptions = {},
): Promise<string> {
  try {
    const bytes = await projectBytes(withRelativePaths(project, file));
    if (bytes.length > MAX_PROJECT_BYTES) throw new Error(TOO_LARGE);
    const previous = await readBytes(file).catch(ifMissing);
    if (previous && expected !== undefined && fingerprintOf(previous) !== expected) {
      throw new ChangedElsewhere(`${path.basename(file)} has been changed elsewhere since you opened it.`);
    }
    // An empty file is what a failed first save leaves where it cannot be deleted.
    if (previous?.length && keepPrevious) await writeSafely(backupPath(file), previous);
    await writeSafely(file, bytes);
    return fingerprintOf(bytes);
  } catch (error) {
    throw fileProblem('saved', file, error instanceof RangeError ? new Error(TOO_LARGE) : error);
  }
}

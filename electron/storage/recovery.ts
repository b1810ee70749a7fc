import fs from 'node:fs/promises';
import path from 'node:path';
import type { Project } from '@shared/schema/project';
import { z } from 'zod';
import { errorCode } from '../files/file-problem';
import { parseProject, serialiseProject } from './project-format';
import { writeSafely } from '../files/write-safely';

const originSchema = z.object({
  name: z.string(),
  /** The file that the work belongs to, as it was when last opened or saved. */
  file: z.object({ path: z.string(), fingerprint: z.string().optional() }).nullable(),
});
export type Origin = z.infer<typeof originSchema>;

export interface UnsavedWork extends Origin {
  project: Project;
}

/** A copy of unsaved work in the user's own folder: a line that says where it belongs, then the project. */
export class Recovery {
  private readonly file: string;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    this.file = path.join(folder, 'unsaved-work');
  }

  keep({ project, ...origin }: UnsavedWork): Promise<void> {
    return this.inTurn(() =>
      writeSafely(this.file, `${JSON.stringify(origin)}\n${serialiseProject(project)}`),
    );
  }

  discard(): Promise<void> {
    return this.inTurn(() => fs.rm(this.file, { force: true }));
  }

  async find(): Promise<UnsavedWork | null> {
    try {
      const text = await fs.readFile(this.file, 'utf8');
      const lineEnd = text.indexOf('\n');
      const origin = originSchema.parse(JSON.parse(text.slice(0, lineEnd)));
      return { ...origin, project: parseProject(text.slice(lineEnd + 1), 'The copy of your unsaved work') };
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return null;
      await fs.rename(this.file, `${this.file}.unreadable-${Date.now()}`);
      throw error;
    }
  }

  /** A slow write must not land after the discard that followed it. */
  private inTurn(task: () => Promise<void>): Promise<void> {
    const turn = this.queue.then(task);
    this.queue = turn.catch(() => undefined);
    return turn;
  }
}

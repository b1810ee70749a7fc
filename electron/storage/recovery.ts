import { renameSync, rmSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Project } from '@shared/schema/project';
import { z } from 'zod';
import { errorCode, fileProblem } from '../files/file-problem';
import { ifMissing, patiently } from '../files/patience';
import { Turns } from '../files/turns';
import { parseProject, projectBytes, serialiseProject } from './project-format';
import { writeOwnFile } from '../files/write-safely';

const originSchema = z.object({
  name: z.string(),
  /** The file that the work belongs to, as it was when last opened or saved. */
  file: z.object({ path: z.string(), fingerprint: z.string().optional() }).nullable(),
});
export type Origin = z.infer<typeof originSchema>;

export interface UnsavedWork extends Origin {
  project: Project;
}

const originLine = ({ name, file }: Origin): string => `${JSON.stringify({ name, file })}\n`;

/** A copy of unsaved work in the user's own folder: a line that says where it belongs, then the project. */
export class Recovery {
  private readonly file: string;
  /** A slow write must not land after the discard that followed it. */
  private readonly turns = new Turns();
  /** True while the file holds earlier work that could not be read, which nothing may replace. */
  private holdsUnread = false;

  constructor(folder: string) {
    this.file = path.join(folder, 'unsaved-work');
  }

  keep(work: UnsavedWork): Promise<void> {
    return this.turns.take(async () => {
      await this.setUnreadAside();
      const parts = [Buffer.from(originLine(work)), await projectBytes(work.project)];
      await writeOwnFile(this.file, Buffer.concat(parts));
    });
  }

  discard(): Promise<void> {
    return this.turns.take(async () => {
      await this.setUnreadAside();
      await patiently(() => fs.rm(this.file, { force: true }));
    });
  }

  /** Keeps the work, or with null discards the copy, for a process that is about to be ended. */
  settleNow(work: UnsavedWork | null): void {
    if (this.holdsUnread) renameSync(this.file, this.asidePath());
    if (!work) return rmSync(this.file, { force: true });
    const temporary = `${this.file}.tmp`;
    writeFileSync(temporary, originLine(work) + serialiseProject(work.project), { flush: true });
    renameSync(temporary, this.file);
  }

  async find(): Promise<UnsavedWork | null> {
    try {
      const text = await patiently(() => fs.readFile(this.file, 'utf8'));
      const lineEnd = text.indexOf('\n');
      const origin = originSchema.parse(JSON.parse(text.slice(0, lineEnd)));
      return { ...origin, project: parseProject(text.slice(lineEnd + 1), 'The copy of your unsaved work') };
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return null;
      this.holdsUnread = true;
      // A copy that is only out of reach stays, so that starting again finds it.
      if (errorCode(error) !== '') throw fileProblem('read', this.file, error);
      await this.setUnreadAside();
      throw error;
    }
  }

  private asidePath(): string {
    return `${this.file}.unreadable-${Date.now()}`;
  }

  private async setUnreadAside(): Promise<void> {
    if (!this.holdsUnread) return;
    await patiently(() => fs.rename(this.file, this.asidePath())).catch(ifMissing);
    this.holdsUnread = false;
  }
}

import { randomUUID } from 'node:crypto';
import { rmSync, truncateSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import os from 'node:os';
import { z } from 'zod';
import { errorCode } from '../files/file-problem';
import { ifMissing, patiently } from '../files/patience';
import { Turns } from '../files/turns';
import { signature } from '../project/signature';

export const RENEW_EVERY_MS = 2 * 60_000;
/** Long enough for a few missed renewals and for clocks that differ by minutes. */
const LAPSES_AFTER_MS = 15 * 60_000;
const MOST_BYTES = 4096;

const shownText = z.string().transform((text) => text.replace(/[\p{Cc}\p{Cf}]/gu, '?').slice(0, 80));
const holderSchema = z.object({
  id: z.string(),
  who: shownText,
  pc: shownText,
  pid: z.int().positive(),
  /** When the project was opened, as in the change log. */
  when: shownText,
  /** When its holder last showed that it was running, in milliseconds since 1970; 0 once it has ended. */
  renewed: z.number(),
});
export type Holder = z.infer<typeof holderSchema>;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    // Another user's process exists, but may not be signalled.
    return errorCode(error) === 'EPERM';
  }
}

function hasLapsed({ pc, pid, renewed }: Holder): boolean {
  if (Math.abs(Date.now() - renewed) > LAPSES_AFTER_MS) return true;
  return pc === os.hostname() && !isRunning(pid);
}

/** What was found on trying to mark a project. */
export interface Found {
  /** Someone who has it open, and whose mark was left alone. */
  holder?: Holder;
  /** Someone who never closed it, and whose mark was replaced. */
  lapsed?: Holder;
}

/**
 * A small file beside a project that says who has it open. It only advises, so its own failures are passed over:
 * what keeps one save from overwriting another is the project's fingerprint.
 */
export class OpenMark {
  private readonly file: string;
  private readonly self = { id: randomUUID(), pc: os.hostname(), pid: process.pid, ...signature() };
  private readonly turns = new Turns();
  private isOurs = false;

  constructor(readonly project: string) {
    this.file = `${project}.lock`;
  }

  /** Makes or renews the mark, unless someone else has the project open and is not to be overruled. */
  place({ overrule = false } = {}): Promise<Found> {
    return this.turns.take(() => this.tryToPlace(overrule).catch(() => ({})));
  }

  remove(): Promise<void> {
    return this.turns.take(async () => {
      if (!this.isOurs) return;
      this.isOurs = false;
      const holder = await this.read().catch(() => undefined);
      if (holder?.id !== this.self.id) return;
      // An empty mark is as good as none, for a folder that refuses deletion.
      await fs
        .unlink(this.file)
        .catch(() => fs.truncate(this.file))
        .catch(() => undefined);
    });
  }

  /** For a process that is about to be ended. With work unsaved the mark stays, lapsed, to tell the next person. */
  endNow({ isSaved }: { isSaved: boolean }): void {
    if (!this.isOurs) return;
    this.isOurs = false;
    try {
      if (!isSaved) return writeFileSync(this.file, JSON.stringify({ ...this.self, renewed: 0 }));
      truncateSync(this.file);
      rmSync(this.file);
    } catch {
      // It is empty, or lapses by itself.
    }
  }

  private async tryToPlace(overrule: boolean): Promise<Found> {
    const text = JSON.stringify({ ...this.self, renewed: Date.now() });
    const found: Found = {};
    // Of two who open a project at one moment, only one can create the file.
    const isCreated = await fs.writeFile(this.file, text, { flag: 'wx' }).then(
      () => true,
      () => false,
    );
    if (!isCreated) {
      const other = await this.read();
      if (other && other.id !== this.self.id) {
        this.isOurs = false;
        if (hasLapsed(other)) found.lapsed = other;
        else if (!overrule) return { holder: other };
      }
      await fs.writeFile(this.file, text);
    }
    this.isOurs = true;
    return found;
  }

  /** Undefined for a mark that is missing, empty or torn. Throws for anything else of that name, which is left alone. */
  private async read(): Promise<Holder | undefined> {
    const entry = await fs.lstat(this.file).catch(ifMissing);
    if (!entry) return undefined;
    if (!entry.isFile() || entry.size > MOST_BYTES) throw new Error(`${this.file} is not a mark.`);
    const text = await patiently(() => fs.readFile(this.file, 'utf8'));
    try {
      return holderSchema.parse(JSON.parse(text));
    } catch {
      return undefined;
    }
  }
}

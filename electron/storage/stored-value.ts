import fs from 'node:fs';
import type { z } from 'zod';
import { errorCode, fileProblem } from '../files/file-problem';
import { patiently } from '../files/patience';
import { Turns } from '../files/turns';
import { writeOwnFile } from '../files/write-safely';

type Change<Value> = (value: Value) => Value;

/**
 * A small JSON file of the user's own, such as preferences or templates. Its schema must accept `{}`.
 * While the file cannot be read the defaults stand in for it, but they are never written over it.
 */
export class StoredValue<Schema extends z.ZodType> {
  private current: z.output<Schema>;
  /** Changes made to the defaults, to be made again to what the file holds. Null once that has been read. */
  private waiting: Change<z.output<Schema>>[] | null = [];
  private readonly writes = new Turns();

  constructor(
    private readonly file: string,
    private readonly schema: Schema,
  ) {
    this.current = schema.parse({});
  }

  get value(): z.output<Schema> {
    try {
      this.load();
    } catch {
      // It is tried again at the next use, and `update` reports it.
    }
    return this.current;
  }

  async update(change: Change<z.output<Schema>>): Promise<void> {
    this.current = change(this.value);
    this.waiting?.push(change);
    await this.writes.take(async () => {
      await this.whenRead();
      await writeOwnFile(this.file, JSON.stringify(this.current, null, 2));
    });
  }

  /** Waits a little for a file that is held, and refuses if it still cannot be read. */
  async whenRead(): Promise<void> {
    await patiently(async () => this.load()).catch((error: unknown) => {
      throw fileProblem('read', this.file, error);
    });
  }

  private load(): void {
    if (!this.waiting) return;
    this.current = this.waiting.reduce((value, change) => change(value), this.read());
    this.waiting = null;
  }

  private read(): z.output<Schema> {
    try {
      return this.schema.parse(JSON.parse(fs.readFileSync(this.file, 'utf8')));
    } catch (error) {
      const code = errorCode(error);
      // Set aside, not overwritten: it may be from a newer version, or mendable.
      if (code === '') fs.renameSync(this.file, `${this.file}.unreadable-${Date.now()}`);
      else if (code !== 'ENOENT') throw error;
      return this.schema.parse({});
    }
  }
}

import fs from 'node:fs';
import path from 'node:path';
import type { z } from 'zod';
import { errorCode } from '../files/file-problem';
import { writeSafely } from '../files/write-safely';

/** A small JSON file of the user's own, such as preferences or templates. Its schema must accept `{}`. */
export class StoredValue<Schema extends z.ZodType> {
  value: z.output<Schema>;

  constructor(
    private readonly file: string,
    schema: Schema,
  ) {
    try {
      this.value = schema.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
    } catch (error) {
      // Set aside, not overwritten: it may be from a newer version, or mendable.
      if (errorCode(error) === '') fs.renameSync(file, `${file}.unreadable-${Date.now()}`);
      this.value = schema.parse({});
    }
  }

  async set(value: z.output<Schema>): Promise<void> {
    this.value = value;
    fs.mkdirSync(path.dirname(this.file), { recursive: true });
    await writeSafely(this.file, JSON.stringify(value, null, 2));
  }
}

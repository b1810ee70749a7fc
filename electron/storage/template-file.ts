import fs from 'node:fs/promises';
import path from 'node:path';
import { Refusal } from '@shared/refusal';
import { templateSchema, type Template } from '@shared/schema/template';
import { z } from 'zod';
import { fileProblem } from '../files/file-problem';
import { writeSafely } from '../files/write-safely';

export const TEMPLATE_EXTENSION = 'driftline-template';
const VERSION = 2;
const MOST_BYTES = 1_000_000;

const headerSchema = z.object({ format: z.literal(TEMPLATE_EXTENSION), version: z.int().positive() });

export function writeTemplateFile(file: string, template: Template): Promise<void> {
  return writeSafely(
    file,
    JSON.stringify({ format: TEMPLATE_EXTENSION, version: VERSION, ...template }, null, 2),
  );
}

/** Undefined if the file is too large to be a template, or is not JSON. */
async function readJson(file: string): Promise<unknown> {
  try {
    if ((await fs.stat(file)).size > MOST_BYTES) return undefined;
    // The decoder drops the byte-order mark that Notepad adds.
    return JSON.parse(new TextDecoder().decode(await fs.readFile(file)));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw fileProblem('read', file, error);
  }
}

export async function readTemplateFile(file: string): Promise<Template> {
  const fileName = path.basename(file);
  const stored = await readJson(file);
  const header = headerSchema.safeParse(stored).data;
  if (!header) throw new Refusal(`${fileName} is damaged, or is not a Driftline format template.`);
  if (header.version > VERSION) {
    throw new Refusal(
      `${fileName} was saved by a newer Driftline (template format ${header.version}). Update Driftline to use it.`,
    );
  }
  const result = templateSchema.safeParse(stored);
  if (result.success) return result.data;
  const { path: where, message } = result.error.issues[0];
  throw new Refusal(`${fileName} is damaged (${where.join('.')}: ${message.replace(/\.$/, '')}).`);
}

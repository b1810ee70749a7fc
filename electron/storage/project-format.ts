import { APP_VERSION } from '@shared/app-info';
import { Refusal } from '@shared/refusal';
import { datasetInfoSchema, projectContentsSchema, type Project } from '@shared/schema/project';
import { z } from 'zod';
import { gently, mapInSteps } from '../files/gently';
import { format1Schema, fromFormat1 } from './migrations/format-1';
import { openedJson, storedTableSchema, tablePieces } from './stored-table';

export const PROJECT_EXTENSION = '.driftline';
export const FORMAT_VERSION = 2;
const FORMAT_NAME = 'driftline-project';

/** A file that is not a whole project. Its backup may be. */
export class DamagedProject extends Refusal {}

const headerSchema = z.object({
  format: z.literal(FORMAT_NAME),
  version: z.int().positive(),
  savedWith: z.string().max(40).optional().catch(undefined),
});

const isUnique = (items: { id: string }[]): boolean =>
  new Set(items.map(({ id }) => id)).size === items.length;

const storedProjectSchema = projectContentsSchema
  .extend({
    datasets: z.array(
      datasetInfoSchema.extend({ table: storedTableSchema, asRead: storedTableSchema.optional() }),
    ),
  })
  .refine(({ charts, datasets }) => isUnique(charts) && isUnique(datasets), 'two items share an id')
  .refine(
    ({ charts, datasets }) => charts.every((chart) => datasets.some(({ id }) => id === chart.datasetId)),
    'a chart refers to a table that is not there',
  );

/** The project's file, in pieces between which other work can go on. */
export function* projectPieces({ datasets, ...contents }: Project): Generator<string> {
  const header = { format: FORMAT_NAME, version: FORMAT_VERSION, savedWith: APP_VERSION };
  yield `${openedJson({ ...header, ...contents })},"datasets":[`;
  for (const [place, { table, asRead, ...info }] of datasets.entries()) {
    yield `${place > 0 ? ',' : ''}${openedJson(info)},"table":`;
    yield* tablePieces(table);
    if (asRead) {
      yield ',"asRead":';
      yield* tablePieces(asRead);
    }
    yield '}';
  }
  yield ']}';
}

export function serialiseProject(project: Project): string {
  return [...projectPieces(project)].join('');
}

/** The same as bytes, without holding up the window. */
export async function projectBytes(project: Project): Promise<Buffer> {
  return Buffer.concat(await gently(mapInSteps(projectPieces(project), (piece) => Buffer.from(piece))));
}

/** The project in today's format, and the format that its file has. */
export function parseStored(text: string, fileName: string): { project: Project; version: number } {
  const stored = parseJson(text, fileName);
  const header = headerSchema.safeParse(stored).data;
  if (!header) throw new DamagedProject(`${fileName} is damaged, or is not a Driftline project.`);
  if (header.version > FORMAT_VERSION) {
    throw new Refusal(
      `${fileName} was saved by a newer Driftline (${header.savedWith ?? 'version unknown'}, project format ` +
        `${header.version}). This is Driftline ${APP_VERSION}, which reads up to format ${FORMAT_VERSION}. ` +
        'The file has been left as it is; update Driftline to open it.',
    );
  }
  const { version } = header;
  if (version > 1) return { project: parseWhole(storedProjectSchema, stored, fileName), version };
  const { rest, typed } = parseWhole(format1Schema, stored, fileName);
  return { project: fromFormat1(parseWhole(storedProjectSchema, rest, fileName), typed), version };
}

export function parseProject(text: string, fileName: string): Project {
  return parseStored(text, fileName).project;
}

function parseWhole<Schema extends z.ZodType>(
  schema: Schema,
  stored: unknown,
  fileName: string,
): z.output<Schema> {
  const result = schema.safeParse(stored);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0];
  throw new DamagedProject(
    `${fileName} is damaged (${[path.join('.'), message].filter(Boolean).join(': ')}).`,
  );
}

function parseJson(text: string, fileName: string): unknown {
  try {
    // Notepad adds a byte-order mark.
    return JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text);
  } catch {
    throw new DamagedProject(`${fileName} is damaged or incomplete, or is not a Driftline project.`);
  }
}

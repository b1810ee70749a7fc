import fs from 'node:fs/promises';
import path from 'node:path';
import { KINDS } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { savedSchemeSchema, type SavedScheme } from '@shared/schema/saved-scheme';
import { z } from 'zod';
import { checkScheme } from '../engine/charts/check-scheme';
import { fileProblem } from '../files/file-problem';
import { frozenScheme } from '../project/scheme-settings';
import { schemeOfTable } from './scheme-table-read';
import { limitsTable } from './scheme-table-write';

const FORMAT = 'driftline-scheme';
const VERSION = 2;
const MOST_BYTES = 2 ** 20;

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

export interface SchemeFile {
  contents: string | Uint8Array;
  /** What the file does not hold of the chart. */
  warnings: string[];
}

/** The earliest that holds it: a reader of version 1 would drop these fields, and chart something else without a word. */
function versionFor({ scheme, transform, display }: SavedScheme): number {
  const ownRules = { ...display?.runsTests.actions, ...display?.runsTests.counts };
  const isPlain = KINDS[scheme.kind].model === 'normal' && !KINDS[scheme.kind].aim;
  return isPlain && transform.kind === 'none' && Object.keys(ownRules).length === 0 ? 1 : VERSION;
}

/** A chart's scheme as the contents of a file: our own format for .json, SAS's LIMITS= table for .csv and .xlsx. */
export async function schemeFile(
  file: string,
  settings: ChartSettings,
  analysis: Analysis,
): Promise<SchemeFile> {
  const saved = frozenScheme(settings, analysis);
  const { stages } = analysis;
  const warnings =
    stages.length > 1
      ? [`The scheme has the target and sigma of the last stage, "${stages[stages.length - 1].name}".`]
      : [];
  const extension = path.extname(file).toLowerCase();
  if (extension === '.json') {
    return {
      contents: `${JSON.stringify({ format: FORMAT, version: versionFor(saved), ...saved }, null, 2)}\n`,
      warnings,
    };
  }
  if (extension !== '.csv' && extension !== '.xlsx') {
    throw new Refusal(
      `A scheme is saved as .json, or as a SAS table in .csv or .xlsx, not as "${path.basename(file)}".`,
    );
  }
  const rows = limitsTable(saved, analysis);
  if (analysis.runs || analysis.panels.length > 1)
    warnings.push('A SAS table holds no runs tests or companion charts.');
  const { csvText, xlsxBytes } = await import('../files/sheet-files');
  return {
    contents: extension === '.csv' ? csvText(rows) : await xlsxBytes([{ name: 'Limits', rows }]),
    warnings,
  };
}

function schemeOfJson(text: string): SavedScheme {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    throw new Refusal('It is damaged or incomplete.');
  }
  const { data: envelope } = envelopeSchema.safeParse(stored);
  if (!envelope) throw new Refusal('It is not a Driftline scheme file.');
  if (envelope.version > VERSION) throw new Refusal('It was saved by a newer version of Driftline.');
  return parseOrRefuse(savedSchemeSchema, stored);
}

async function schemeOfSheet(bytes: Buffer, values: string[]): Promise<SavedScheme> {
  const [{ openBook }, { textOf }] = await Promise.all([
    import('../import/formats/open-book'),
    import('../import/cells/cell'),
  ]);
  const { sheets, delimiter } = openBook(bytes, {});
  const grids = sheets.map((sheet) =>
    sheet
      .grid()
      .rows(0, Infinity)
      .map((row) => row.map(textOf)),
  );
  const cells = grids.find((rows) => rows.some((row) => row.some((cell) => /^_scheme_$/i.test(cell))));
  // Only where semicolons part the columns is a comma surely a decimal mark.
  return schemeOfTable(cells ?? [], values, delimiter === 'semicolon');
}

async function readBytes(file: string): Promise<Buffer> {
  try {
    const stats = await fs.stat(file);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MOST_BYTES) throw new Error('a scheme file can be at most 1 MB');
    return await fs.readFile(file);
  } catch (error) {
    throw fileProblem('read', file, error);
  }
}

/** Tells the format by the content. `values`, the chart's results columns, picks among a table's variables. */
export async function readScheme(file: string, values: string[]): Promise<SavedScheme> {
  const bytes = await readBytes(file);
  try {
    const text = bytes.toString().trimStart();
    const saved = text.startsWith('{') ? schemeOfJson(text) : await schemeOfSheet(bytes, values);
    checkScheme(saved.scheme);
    return saved;
  } catch (error) {
    if (error instanceof Refusal)
      throw new Refusal(`${path.basename(file)} cannot be used as a scheme. ${error.message}`);
    throw error;
  }
}

import path from 'node:path';
import type { ImportPlan, ImportPreview, PlanTrial } from '@shared/ipc/import-channels';
import { asRefusal, Refusal } from '@shared/refusal';
import { withoutOptionNames, type ImportOptions } from '@shared/schema/import-options';
import { pathsOf, type Dataset } from '@shared/schema/project';
import { counted } from '@shared/phrases';
import { tryPlan } from '../project/import-plan';
import { previewOf } from '../project/import-preview';
import type { TargetsSheet } from '../project/targets/import-targets';
import type { ReadResult } from '../workers/reader-messages';
import { sourceName, sourceOf } from '../table/sources/source-file';
import type { Content } from '../table/sources/source-reader';
import { newDataset, withAdded } from '../project/create';
import { freeName } from '../project/many-charts';
import type { ShellContext } from './context';
import { Reader } from './reader';

/** Files or pasted cells in the preview. The project is untouched until it is accepted. */
class Import {
  private readonly reader: Reader;
  private result: ReadResult | null = null;
  private targets: TargetsSheet | null = null;

  constructor(
    private readonly context: ShellContext,
    readonly name: string,
    from: Content,
  ) {
    this.reader = new Reader(from, context.send);
  }

  async read(options: ImportOptions): Promise<ImportPreview> {
    this.result = null;
    const result = await this.reader.read(options);
    this.targets = await this.readTargets(result);
    this.result = result;
    return previewOf(result.reading, this.targets);
  }

  try(plan: ImportPlan): PlanTrial {
    const { summary, doubt, isInOrder } = tryPlan(
      this.context.session.project,
      this.dataset(plan),
      plan,
      this.part(),
    );
    return { summary, doubt, isInOrder };
  }

  accept(plan: ImportPlan): void {
    const { session, preferences } = this.context;
    const dataset = this.dataset(plan);
    const { charts } = tryPlan(session.project, dataset, plan, this.part());
    const change = {
      subject: dataset.name,
      what: `Imported ${this.name}`,
      from: '',
      to: counted(dataset.table.rowCount, 'row'),
    };
    for (const each of dataset.source ? pathsOf(dataset.source) : []) void preferences.trust(each);
    session.edit({ label: 'Import', changes: [change] }, (project) => withAdded(project, [dataset], charts));
  }

  close(): void {
    this.reader.close();
  }

  private async readTargets({ targetsSheet: sheet, reading }: ReadResult): Promise<TargetsSheet | null> {
    if (sheet === null) return null;
    const table = await this.reader.readTargets({ sheet, decimal: reading.options.decimal }).catch(asRefusal);
    return table instanceof Refusal
      ? { sheet, problem: withoutOptionNames(table.message) }
      : { sheet, problem: null, table };
  }

  /** The block or else the sheet that was read, if it is one of several. */
  private part(): string | null {
    const reading = this.result?.reading;
    const blocks = reading?.found.blocks?.read;
    if (blocks?.length === 1) return blocks[0];
    const isOneOfSeveral = reading && reading.sheets.length > 1 && !reading.options.allSheets;
    return isOneOfSeveral ? reading.sheet : null;
  }

  private dataset({ takeTargets }: ImportPlan): Dataset {
    if (!this.result) throw new Refusal('The table has not been read yet.');
    const { reading, sha256 } = this.result;
    if (reading.questions.length > 0) throw new Refusal('Answer the question above the table first.');
    const { from } = this.reader;
    const stem = 'paths' in from ? path.parse(from.paths[0]).name : 'Pasted cells';
    const taken = new Set(this.context.session.project.datasets.map(({ name }) => name));
    const part = this.part();
    const name = freeName(part === null ? stem : `${stem} · ${part}`, taken);
    const source = 'paths' in from ? sourceOf(from.paths, sha256, reading.options) : null;
    const targets = takeTargets ? this.targets?.table : undefined;
    return newDataset(name, reading.table, {
      source,
      ...(targets && { targets }),
      notes: reading.notes,
    });
  }
}

let pending: Import | null = null;

export function pendingImport(): Import | null {
  return pending;
}

export function endImport(): void {
  pending?.close();
  pending = null;
}

function begin(context: ShellContext, name: string, from: Content): void {
  endImport();
  pending = new Import(context, name, from);
  context.send('import:started', { name });
}

/** Opens the import preview on the workbooks or the folder that the user chose. */
export async function startImport(context: ShellContext, paths: string[]): Promise<void> {
  begin(context, sourceName(paths), { paths });
}

export function startPaste(context: ShellContext, text: string): void {
  begin(context, 'pasted cells', { text });
}

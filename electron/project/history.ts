import type { Change, Project } from '@shared/schema/project';
import { sum } from 'd3-array';
import { chartChanges } from './chart-changes';
import { signature } from './signature';

const MOST_STEPS = 200;
/** Each edit of a table keeps a copy of the columns that it touched, so large tables get fewer steps. */
const MOST_KEPT_CELLS = 50_000_000;
const MERGE_WITHIN_MS = 1500;

export interface Edit {
  /** Follows "Undo" in the menu. */
  label: string;
  /** Quick edits with the same key, such as the keystrokes in one field, make one step. */
  mergeKey?: string;
  /** What to log of a change to the data. Changes to the charts are found and logged without being told. */
  changes?: Change[];
}

interface Step extends Edit {
  project: Project;
  keptCells: number;
}

/** A project with undo and redo. Its log only grows: an undo is logged like any other change. */
export class History {
  private readonly past: Step[] = [];
  private future: Step[] = [];
  private lastEditAt = -Infinity;

  constructor(public project: Project) {}

  get undoLabel(): string | null {
    return this.past.at(-1)?.label ?? null;
  }

  get redoLabel(): string | null {
    return this.future.at(-1)?.label ?? null;
  }

  apply(edit: Edit, next: Project): void {
    const last = this.past.at(-1);
    const isQuick = Date.now() - this.lastEditAt < MERGE_WITHIN_MS;
    const merges = last && isQuick && edit.mergeKey !== undefined && edit.mergeKey === last.mergeKey;
    const before = merges ? last.project : this.project;
    if (!merges) this.past.push({ ...edit, project: before, keptCells: cellsOnlyIn(before, next) });
    while (this.isOverfull()) this.past.shift();
    this.future = [];
    this.lastEditAt = Date.now();
    this.project = logging(before, next, changesBetween(before, next, edit.changes));
  }

  /** Keeps the next edit from merging into the last, whose log entries may now be on disk. */
  seal(): void {
    this.lastEditAt = -Infinity;
  }

  undo(): void {
    this.travel(this.past, this.future, 'undone', (change) => ({
      ...change,
      from: change.to,
      to: change.from,
    }));
  }

  redo(): void {
    this.travel(this.future, this.past, 'redone', (change) => change);
  }

  private isOverfull(): boolean {
    const { length } = this.past;
    return length > MOST_STEPS || (length > 1 && sum(this.past, (step) => step.keptCells) > MOST_KEPT_CELLS);
  }

  private travel(from: Step[], to: Step[], verb: string, direct: (change: Change) => Change): void {
    const step = from.pop();
    if (!step) return;
    to.push({ ...step, project: this.project });
    const changes = changesBetween(this.project, step.project, step.changes?.map(direct));
    const marked = changes.map((change) => ({ ...change, what: `${change.what} (${verb})` }));
    this.project = logging(this.project, step.project, marked);
    this.seal();
  }
}

function cellsOnlyIn(before: Project, after: Project): number {
  const cells = ({ datasets }: Project): ArrayLike<unknown>[] =>
    datasets.flatMap(({ table }) => table.columns.map(({ values }) => values));
  const shared = new Set(cells(after));
  return sum(cells(before), (values) => (shared.has(values) ? 0 : values.length));
}

function changesBetween(before: Project, after: Project, dataChanges: Change[] = []): Change[] {
  return [...dataChanges, ...chartChanges(before, after)];
}

function logging(before: Project, next: Project, changes: Change[]): Project {
  if (changes.length === 0) return { ...next, log: before.log };
  const signed = signature();
  return { ...next, log: [...before.log, ...changes.map((change) => ({ ...signed, ...change }))] };
}

import type { Block } from '@shared/ipc/data-channels';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import type { Column, Table } from '@shared/table';
import { counted } from '@shared/phrases';
import type { Change } from '@shared/schema/project';
import { atOnce } from '../files/gently';
import { replacing } from './create';
import type { Session } from './session';
import { withTable } from './follow/with-table';
import { columnsOfLines, placedFrom, readCells, writeCells } from '../table/edits/cells';
import { arrangePaste } from '../table/edits/paste';
import {
  columnAt,
  deleteColumn,
  insertColumn,
  renameColumn,
  withColumnRenamed,
} from '../table/edits/columns';
import { spliceRows } from '../table/edits/rows';
import { sortedBy } from '../table/edits/sort';

const MOST_ROWS_LOGGED = 100;

type TableChange = Omit<Change, 'subject'>;

/** The edits of the Data tab, each one undoable, logged step. */
export class TableEditor {
  constructor(
    private readonly session: Session,
    private readonly datasetId: string,
  ) {}

  get table(): Table {
    return this.session.dataset(this.datasetId).table;
  }

  /** Answers with a remark on cells that could not be read. */
  write(label: string, row: number, column: number, cells: string[][]): string | null {
    return this.writePlaced(label, row, placedFrom(this.table, column, columnsOfLines(cells)));
  }

  /** Answers with how the cells were taken, if not just as they stood. */
  paste(row: number, column: number, lines: string[][]): string | null {
    const { placed, remarks } = arrangePaste(this.table, column, lines);
    const unread = this.writePlaced('Paste', row, placed);
    return [...remarks, unread ?? ''].join(' ').trim() || null;
  }

  clear(block: Block): void {
    const blanks = readCells(this.table, block).map((line) => line.map(() => ''));
    this.write('Clear cells', block.row, block.column, blanks);
  }

  insertRows(row: number, inserted: number): void {
    const splice = { row, removed: 0, inserted };
    const change = { what: `${counted(inserted, 'row')} inserted at row ${row + 1}`, from: '', to: '' };
    this.changeRows('Insert rows', spliceRows(this.table, splice), [change]);
  }

  /** Answers with what the charts lost or had to change. */
  deleteRows(row: number, removed: number): string[] {
    const splice = { row, removed, inserted: 0 };
    const table = spliceRows(this.table, splice);
    const logged = {
      row,
      rows: Math.min(removed, MOST_ROWS_LOGGED),
      column: 0,
      columns: table.columns.length,
    };
    const changes = readCells(this.table, logged).map((line, offset) => ({
      what: `Row ${row + offset + 1} deleted`,
      from: line.map(({ text }) => text).join('; '),
      to: '',
    }));
    if (removed > logged.rows) {
      changes.push({ what: `Rows ${row + logged.rows + 1} to ${row + removed} deleted`, from: '', to: '' });
    }
    return this.changeRows('Delete rows', table, changes);
  }

  sort(place: number, direction: 'rising' | 'falling'): void {
    const column = columnAt(this.table, place);
    const table = sortedBy(this.table, column, direction);
    const change = { what: 'Rows sorted', from: '', to: `by ${column.name}, ${direction}` };
    if (table !== this.table) this.changeRows('Sort', table, [change]);
  }

  insertColumn(place: number, name: string, type: Column['type']): void {
    const table = insertColumn(this.table, place, name, type);
    this.changeColumns('Insert column', table, { what: 'Column inserted', from: '', to: name });
  }

  renameColumn(place: number, name: string, unit: string): void {
    const old = columnAt(this.table, place);
    const table = renameColumn(this.table, place, name, unit);
    const heading = (column: Column): string => column.name + (column.unit ? ` (${column.unit})` : '');
    const change = { what: 'Column renamed', from: heading(old), to: heading(table.columns[place]) };
    this.changeColumns('Rename column', table, change, (chart) => withColumnRenamed(chart, old.name, name));
  }

  deleteColumn(place: number): void {
    const charts = this.session.project.charts.filter((chart) => chart.datasetId === this.datasetId);
    const change = { what: 'Column deleted', from: columnAt(this.table, place).name, to: '' };
    this.changeColumns('Delete column', deleteColumn(this.table, place, charts), change);
  }

  removeTable(): void {
    this.commit('Remove table', [{ what: 'Table removed', from: '', to: '' }], (project) => ({
      ...project,
      datasets: project.datasets.filter(({ id }) => id !== this.datasetId),
      charts: project.charts.filter(({ datasetId }) => datasetId !== this.datasetId),
    }));
  }

  private writePlaced(label: string, row: number, placed: Map<number, string[]>): string | null {
    const { table, changes, remark } = writeCells(this.table, row, placed);
    if (changes.length > 0) this.changeRows(label, table, changes);
    return remark;
  }

  private datasetWith(table: Table): Dataset {
    const dataset = this.session.dataset(this.datasetId);
    return { ...dataset, table, asRead: dataset.source ? (dataset.asRead ?? dataset.table) : undefined };
  }

  private changeRows(label: string, table: Table, changes: TableChange[]): string[] {
    const { project, consequences } = atOnce(withTable(this.session.project, this.datasetWith(table)));
    this.commit(label, changes, () => project);
    return consequences;
  }

  private changeColumns(
    label: string,
    table: Table,
    change: TableChange,
    adapt = (chart: Chart): Chart => chart,
  ): void {
    this.commit(label, [change], (project) => ({
      ...project,
      datasets: replacing(project.datasets, this.datasetWith(table)),
      charts: project.charts.map((chart) => (chart.datasetId === this.datasetId ? adapt(chart) : chart)),
    }));
  }

  private commit(label: string, changes: TableChange[], change: (project: Project) => Project): void {
    const subject = this.session.dataset(this.datasetId).name;
    this.session.edit({ label, changes: changes.map((entry) => ({ subject, ...entry })) }, change);
  }
}

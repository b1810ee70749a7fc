import type { Block } from '@shared/ipc/data-channels';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import type { Column, Table } from '@shared/table';
import { counted } from '@shared/phrases';
import type { Change } from '@shared/schema/project';
import { replacing } from './create';
import type { Session } from './session';
import { withTable } from './with-table';
import { readCells, writeCells } from '../table/edits/cells';
import {
  columnAt,
  deleteColumn,
  insertColumn,
  renameColumn,
  withColumnRenamed,
} from '../table/edits/columns';
import { rowMap, spliceRows, type Splice } from '../table/edits/rows';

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
    const { table, changes, remark } = writeCells(this.table, row, column, cells);
    if (changes.length > 0) this.changeRows(label, table, changes);
    return remark;
  }

  clear(block: Block): void {
    const blanks = readCells(this.table, block).map((line) => line.map(() => ''));
    this.write('Clear cells', block.row, block.column, blanks);
  }

  insertRows(row: number, inserted: number): void {
    const splice = { row, removed: 0, inserted };
    const change = { what: `${counted(inserted, 'row')} inserted at row ${row + 1}`, from: '', to: '' };
    this.changeRows('Insert rows', spliceRows(this.table, splice), [change], splice);
  }

  deleteRows(row: number, removed: number): void {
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
    this.changeRows('Delete rows', table, changes, splice);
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

  private holding(table: Table): Dataset {
    const dataset = this.session.dataset(this.datasetId);
    return { ...dataset, table, asRead: dataset.source ? (dataset.asRead ?? dataset.table) : undefined };
  }

  private changeRows(label: string, table: Table, changes: TableChange[], splice?: Splice): void {
    const dataset = this.holding(table);
    this.commit(label, changes, (project) =>
      withTable(project, dataset, rowMap(this.table.rowCount, splice)),
    );
  }

  private changeColumns(
    label: string,
    table: Table,
    change: TableChange,
    adapt = (chart: Chart): Chart => chart,
  ): void {
    this.commit(label, [change], (project) => ({
      ...project,
      datasets: replacing(project.datasets, this.holding(table)),
      charts: project.charts.map((chart) => (chart.datasetId === this.datasetId ? adapt(chart) : chart)),
    }));
  }

  private commit(label: string, changes: TableChange[], change: (project: Project) => Project): void {
    const subject = this.session.dataset(this.datasetId).name;
    this.session.edit({ label, changes: changes.map((entry) => ({ subject, ...entry })) }, change);
  }
}

import type { Need } from '../results/needs';
import type { Chart, DatasetInfo, ProjectContents } from '../schema/project';
import type { Column } from '../table';

export type ColumnInfo = Pick<Column, 'name' | 'type' | 'unit'>;

export interface DatasetView extends Omit<DatasetInfo, 'targets'> {
  columns: ColumnInfo[];
  rowCount: number;
  unreadCells: number;
  /** Changes whenever the cells do. */
  revision: number;
}

export interface ChartStatus {
  /** Changes whenever the analysis does. */
  revision: number;
  /** Why the chart cannot be drawn, if it cannot. */
  problem: string | null;
  need: Need;
  unacknowledged: number;
}

/** What the window knows of the project: all but the cells and the log, which it asks for when shown. */
export interface ProjectView extends Omit<ProjectContents, 'log'> {
  /** Changes when another project takes this one's place. */
  identity: number;
  /** False on the start screen. */
  isOpen: boolean;
  name: string;
  dirty: boolean;
  undoLabel: string | null;
  redoLabel: string | null;
  datasets: DatasetView[];
  charts: Chart[];
  /** By chart: changes whenever anything in the chart does. */
  versions: Record<string, number>;
  statuses: Record<string, ChartStatus>;
  logLength: number;
}

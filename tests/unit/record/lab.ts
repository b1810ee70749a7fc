import { refreshChoicesSchema } from '@shared/ipc/refresh-channels';
import { indexOfRowId, rowIdOf } from '@shared/results/points';
import { chartSchema } from '@shared/schema/project';
import { cellText, findColumn } from '@shared/table';
import { withTyped } from '../../../electron/engine/charts/typed-settings';
import { atOnce } from '../../../electron/files/gently';
import { emptyProject, newChart, newDataset, withAdded } from '../../../electron/project/create';
import { mergeRequest, refreshProject } from '../../../electron/project/refresh/refresh-project';
import { Session } from '../../../electron/project/session';
import { TableEditor } from '../../../electron/project/table-editor';
import { parseProject, serialiseProject } from '../../../electron/storage/project-format';
import { refreshTable } from '../../../electron/table/merge/refresh-table';
import { sourceOf } from '../../../electron/table/sources/source-file';
import { readLines } from '../import/files';
import { signed } from '../project/tables';
import { typedSettings } from '../typed';

const source = sourceOf(['qc.csv'], '', {});

/** A project of one linked table, worked on through the same code as in the app. */
export class Lab {
  session = new Session();

  /** A chart for each of the settings. */
  constructor(lines, ...allSettings) {
    const dataset = newDataset('QC', readLines(lines).table, { source });
    const charts = (allSettings.length > 0 ? allSettings : [{}]).map((settings, place) =>
      newChart({
        name: place === 0 ? 'Chart' : `Chart ${place + 1}`,
        datasetId: dataset.id,
        settings: typedSettings(dataset.table, {
          ...settings,
          data: { values: ['Result'], ...settings.data },
        }),
      }),
    );
    this.session.replace(withAdded(emptyProject(), [dataset], charts));
  }

  get dataset() {
    return this.session.project.datasets[0];
  }

  get chart() {
    return this.session.project.charts[0];
  }

  get analysis() {
    return this.session.analysis(this.chart.id);
  }

  get editor() {
    return new TableEditor(this.session, this.dataset.id);
  }

  get log() {
    return this.session.project.log.map(({ what, from, to }) => [what, from, to]);
  }

  cells(name = 'Result') {
    const { table } = this.dataset;
    return Array.from({ length: table.rowCount }, (_, row) => cellText(findColumn(table, name), row));
  }

  change(changed) {
    this.session.updateChart({ label: 'Change' }, chartSchema.parse({ ...this.chart, ...changed }));
  }

  type(typed) {
    this.change({ settings: withTyped(this.dataset.table, this.chart.settings, typed) });
  }

  rowAt(subgroup) {
    return rowIdOf(this.analysis.points, subgroup - 1);
  }

  subgroupOf(row) {
    return indexOfRowId(this.analysis.points, row) + 1;
  }

  note(subgroup, text = 'New pump') {
    this.change({ notes: [...this.chart.notes, { row: this.rowAt(subgroup), text, ...signed }] });
  }

  acknowledge(subgroup, cause = 'Worn seal') {
    const added = { row: this.rowAt(subgroup), cause, action: '', ...signed };
    this.change({ acknowledgements: [...this.chart.acknowledgements, added] });
  }

  restartAfter(subgroup) {
    const { settings } = this.chart;
    const restartAfterRows = [...new Set([...settings.restartAfterRows, this.rowAt(subgroup)])];
    this.change({ settings: { ...settings, restartAfterRows } });
  }

  get noted() {
    return this.chart.notes.map(({ row }) => this.subgroupOf(row));
  }

  /** `fresh` is the lines of a file, or a table. */
  preview(fresh, choices = {}, unreadOrigins = [], targets = undefined) {
    const { project } = this.session;
    const request = mergeRequest(project, this.dataset.id, refreshChoicesSchema.parse(choices));
    const table = Array.isArray(fresh) ? readLines(fresh).table : fresh;
    const refreshed = refreshTable({ ...request, unreadOrigins }, table, 'qc.csv');
    return atOnce(refreshProject(project, this.dataset.id, refreshed, { source }, { targets }));
  }

  refresh(...args) {
    const { project, changes, preview } = this.preview(...args);
    this.session.edit({ label: 'Refresh', changes }, () => project);
    return preview;
  }

  reopen() {
    this.session.replace(parseProject(serialiseProject(this.session.project), 'qc.driftline'));
  }
}

export const day = (number) => new Date(Date.UTC(2026, 0, number)).toISOString().slice(0, 10);

import { isDeepStrictEqual } from 'node:util';
import type { Analysis } from '@shared/results/analysis';
import type { ChartStatus, DatasetView, ProjectView } from '@shared/ipc/project-view';
import type { LevelGroup } from '@shared/schema/levels';
import type { AnalyteRuns } from '@shared/results/level-runs';
import { Refusal } from '@shared/refusal';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { Answers } from '@shared/results/answers';
import { needOf } from '@shared/results/needs';
import type { Table } from '@shared/table';
import { sum } from 'd3-array';
import { Analyses } from './analyses';
import { byId, emptyProject, replacing } from './create';
import { History, type Edit } from './history';
import { withRulesShared } from './level-settings';
import { groupRuns, projectRuns } from './project-runs';
import { requireStorable } from './storable';

const UNTITLED = 'Untitled';

function standingOf(result: Analysis | Refusal, { acknowledgements }: Chart): Omit<ChartStatus, 'revision'> {
  if (result instanceof Refusal) return { problem: result.message, need: 'problem', unacknowledged: 0 };
  return {
    problem: null,
    need: needOf(result, acknowledgements),
    unacknowledged: new Answers(result, acknowledgements).openSignals().length,
  };
}

/** The open project. It lives in the main process, so that it outlasts a crash of the window. */
export class Session {
  name = UNTITLED;
  readonly analyses = new Analyses();
  private history = new History(emptyProject());
  private saved: Project | null = this.history.project;
  private identity = 0;
  private readonly listeners = new Set<() => void>();
  private readonly versions = new WeakMap<Table | Chart, number>();
  private versionsSeen = 0;
  private readonly statuses = new WeakMap<Chart, ChartStatus>();

  get project(): Project {
    return this.history.project;
  }

  get dirty(): boolean {
    return this.project !== this.saved;
  }

  get hasName(): boolean {
    return this.name !== UNTITLED;
  }

  get isOpen(): boolean {
    return this.project.datasets.length > 0 || this.dirty || this.hasName;
  }

  onChange(listener: () => void): void {
    this.listeners.add(listener);
  }

  /** Puts another project in this one's place, with nothing to undo. */
  replace(project: Project, { name = UNTITLED, dirty = false } = {}): void {
    this.history = new History(project);
    this.saved = dirty ? null : project;
    this.name = name;
    this.identity++;
    this.announce();
  }

  /** The project as it stands, to be saved while editing goes on. */
  snapshot(): Project {
    this.history.seal();
    return this.project;
  }

  markSaved(project: Project, name: string): void {
    this.saved = project;
    this.name = name;
    this.announce();
  }

  /** Makes one undoable, logged change. If `change` throws, the project is untouched. */
  edit(edit: Edit, change: (project: Project) => Project): void {
    const changed = change(this.project);
    requireStorable(this.project, changed);
    this.history.apply(edit, changed);
    this.announce();
  }

  /** Refuses a change that was made to an older copy of a chart, which would undo what has happened since. */
  requireVersion(chartId: string, version: number): void {
    const chart = this.chart(chartId);
    if (this.versionOf(chart) !== version) throw new Refusal(`${chart.name} has just changed. Try again.`);
  }

  /** Replaces a chart, unless that would break one that works. */
  updateChart(edit: Edit, changed: Chart): void {
    const before = byId(this.project.charts, changed.id);
    if (isDeepStrictEqual(before, changed)) return;
    const sameSettings = isDeepStrictEqual(before.settings, changed.settings);
    const chart = sameSettings ? { ...changed, settings: before.settings } : changed;
    if (!sameSettings) this.requireStillDrawn(before, chart);
    this.edit(edit, (project) => ({
      ...project,
      charts: withRulesShared(replacing(project.charts, chart), before, chart),
    }));
  }

  /** The same for the settings of several charts, in one step. */
  updateCharts(edit: Edit, changed: Chart[]): void {
    const altered = changed.filter((chart) => !isDeepStrictEqual(chart, this.chart(chart.id)));
    if (altered.length === 0) return;
    for (const chart of altered) this.requireStillDrawn(this.chart(chart.id), chart);
    this.edit(edit, (project) => ({ ...project, charts: altered.reduce(replacing, project.charts) }));
  }

  private requireStillDrawn(before: Chart, changed: Chart): void {
    const worked = !(this.analyses.outcome(this.project, before).result instanceof Refusal);
    if (worked) this.analyses.require(this.project, changed);
  }

  undo(): void {
    this.history.undo();
    this.announce();
  }

  redo(): void {
    this.history.redo();
    this.announce();
  }

  chart(chartId: string): Chart {
    return byId(this.project.charts, chartId);
  }

  dataset(datasetId: string): Dataset {
    return byId(this.project.datasets, datasetId);
  }

  analysis(chartId: string): Analysis {
    const { result } = this.analyses.outcome(this.project, this.chart(chartId));
    if (result instanceof Refusal) throw result;
    return result;
  }

  runs(): AnalyteRuns[] {
    return projectRuns(this.project, this.analyses.eachAlone(this.project));
  }

  runsOf(group: LevelGroup): AnalyteRuns | null {
    return groupRuns(this.project, group, this.analyses.eachAlone(this.project));
  }

  view(): ProjectView {
    const { datasets, log, ...contents } = this.project;
    return {
      ...contents,
      identity: this.identity,
      isOpen: this.isOpen,
      name: this.name,
      dirty: this.dirty,
      undoLabel: this.history.undoLabel,
      redoLabel: this.history.redoLabel,
      datasets: datasets.map((dataset) => this.datasetView(dataset)),
      versions: Object.fromEntries(contents.charts.map((chart) => [chart.id, this.versionOf(chart)])),
      statuses: Object.fromEntries(contents.charts.map((chart) => [chart.id, this.status(chart)])),
      logLength: log.length,
    };
  }

  status(chart: Chart): ChartStatus {
    const { result, revision } = this.analyses.outcome(this.project, chart);
    const known = this.statuses.get(chart);
    const status = known?.revision === revision ? known : { revision, ...standingOf(result, chart) };
    this.statuses.set(chart, status);
    return status;
  }

  private versionOf(value: Table | Chart): number {
    const version = this.versions.get(value) ?? ++this.versionsSeen;
    this.versions.set(value, version);
    return version;
  }

  private datasetView({ table, id, name, source, notes, readWarnings }: Dataset): DatasetView {
    const revision = this.versionOf(table);
    const columns = table.columns.map(({ name, type, unit }) => ({ name, type, unit }));
    const unreadCells = sum(table.columns, (column) => (column.type === 'text' ? 0 : column.unread.size));
    return {
      id,
      name,
      source,
      notes,
      readWarnings,
      columns,
      rowCount: table.rowCount,
      unreadCells,
      revision,
    };
  }

  private announce(): void {
    this.analyses.forgetAllBut(this.project.charts);
    for (const listener of this.listeners) listener();
  }
}

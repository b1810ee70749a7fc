import type { Analysis } from '@shared/results/analysis';
import { withPatch } from '@shared/ipc/patch';
import type { ChartStatus, DatasetView, ProjectView } from '@shared/ipc/project-view';
import { withNews, type ViewNews } from '@shared/ipc/view-news';
import { inPeriod } from '@shared/results/period';
import { WHOLE_RECORD, type Period } from '@shared/schema/period';
import type { Chart } from '@shared/schema/project';
import type { Study } from '@shared/schema/study';
import { call, listen, outcomeOf } from './bridge';

export type Tab = 'chart' | 'runs' | 'data' | 'design' | 'report';
export type InspectorTab = 'data' | 'estimation' | 'scheme' | 'format';

/** From this many charts, the first question is which of them needs action. */
const MANY_CHARTS = 4;

/** Changed as a whole, so that a chart is never drawn with the analysis of other settings. */
interface Shown {
  project: ProjectView;
  chart: Chart | null;
  analysis: Analysis | null;
  revision: number | undefined;
}

/** Keeps the old object where nothing in it changed, so that what depends on it is not done again. */
function reusing<Value>(old: Value | undefined, fresh: Value): Value {
  return old !== undefined && JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh;
}

function changedCopy<Item extends { id: string }>(
  items: Item[],
  id: string | undefined,
  change: (item: Item) => unknown,
): Item | undefined {
  const copy = structuredClone(items.find((item) => item.id === id));
  if (copy) change(copy);
  return $state.snapshot(copy) as Item | undefined;
}

/** The window's picture of the project, and what the user is looking at. */
class Workspace {
  private shown = $state.raw<Shown>();
  /** The newest view, which may be ahead of what is shown. */
  private newest: ProjectView | undefined;
  private wantedChartId: string | undefined;
  private turn = 0;
  private edits: Promise<unknown> = Promise.resolve();

  page = $state<'chart' | 'overview' | 'targets' | 'review' | 'log'>('chart');
  tab = $state<Tab>('chart');
  inspectorTab = $state<InspectorTab>('scheme');
  /** What the charts, signals, overview and report are narrowed to. It is not stored, so no project opens narrowed. */
  period = $state.raw<Period>(WHOLE_RECORD);
  /** The review has its own, null until one is chosen. */
  reviewPeriod = $state.raw<Period | null>(null);
  /** The index of the point picked on the chart, in the table of signals or in the grid. */
  selectedPoint = $state<number | null>(null);

  readonly project: ProjectView | undefined = $derived(this.shown?.project);
  readonly chart: Chart | null = $derived(this.shown?.chart ?? null);
  /** Null while there is no chart, or `status.problem` says why it cannot be drawn. */
  readonly analysis: Analysis | null = $derived(this.shown?.analysis ?? null);
  readonly periodAnalysis: Analysis | null = $derived(this.analysis && inPeriod(this.analysis, this.period));
  readonly status: ChartStatus | undefined = $derived(this.project?.statuses[this.chart?.id ?? '']);
  readonly dataset: DatasetView | undefined = $derived(
    this.project?.datasets.find(({ id }) => id === this.chart?.datasetId) ?? this.project?.datasets[0],
  );

  hear(news: ViewNews): void {
    const view = withNews(this.newest, news);
    if (view) this.receive(view);
    else this.askForView();
  }

  askForView(): void {
    void call('project:view').then((view) => this.receive(view));
  }

  private receive(view: ProjectView): void {
    const before = this.newest;
    this.newest = view;
    if (view.identity !== before?.identity) {
      this.wantedChartId = undefined;
      this.period = WHOLE_RECORD;
      this.reviewPeriod = null;
      this.tab = view.charts.length === 0 && view.studies.length > 0 ? 'design' : 'chart';
      this.page = view.charts.length >= MANY_CHARTS ? 'overview' : 'chart';
    } else {
      const added = view.charts.filter(({ id }) => !(id in before.statuses));
      if (added.length > 0) this.showChart(added[0].id);
      if (added.length >= MANY_CHARTS) this.page = 'overview';
      if (added.length > 0) return;
    }
    void this.refresh();
  }

  showChart(chartId: string): void {
    if (this.page !== 'chart' || !this.shown?.project.statuses[chartId]) this.tab = 'chart';
    this.page = 'chart';
    this.wantedChartId = chartId;
    void this.refresh();
  }

  async showPoint(chartId: string, index: number): Promise<void> {
    this.page = 'chart';
    this.tab = 'chart';
    this.wantedChartId = chartId;
    await this.refresh();
    if (this.chart?.id === chartId) this.selectedPoint = index;
  }

  showRuns(chartId: string): void {
    this.showChart(chartId);
    this.tab = 'runs';
  }

  /**
   * Changes a copy of the chart in view and offers it to the project; answers with why not, if it is refused.
   * `label` follows "Undo". Quick edits with the same label make one step.
   */
  editChart(label: string, change: (chart: Chart) => unknown): Promise<string | undefined> {
    const chartId = this.chart?.id;
    const offer = async (view: ProjectView): Promise<ProjectView | undefined> => {
      const chart = changedCopy(view.charts, chartId, change);
      if (!chart) return undefined;
      const from = view.versions[chart.id];
      const taken = async (news: ViewNews): Promise<ProjectView> =>
        withNews(this.newest, news) ?? call('project:view');
      return call('chart:update', { label, chart, from }).then(taken, (refusal: unknown) => {
        // The chart changed while this was on its way, so the change is made again on the newer one.
        if (this.newest && this.newest.versions[chart.id] !== from) return offer(this.newest);
        throw refusal;
      });
    };
    return this.inTurn(offer);
  }

  editStudy(studyId: string, label: string, change: (study: Study) => unknown): Promise<string | undefined> {
    return this.inTurn((view) => {
      const study = changedCopy(view.studies, studyId, change);
      return study && call('study:save', { label, study });
    });
  }

  /** Ends when every edit offered so far has been taken or refused. */
  async settled(): Promise<void> {
    await this.edits;
  }

  /** One edit at a time, each on the result of the last, so that quick edits never undo one another. */
  private inTurn(
    edit: (view: ProjectView) => Promise<ProjectView | undefined> | undefined,
  ): Promise<string | undefined> {
    const outcome = outcomeOf(
      this.edits.then(async () => {
        const changed = this.newest && (await edit(this.newest));
        if (changed) this.newest = changed;
      }),
    );
    this.edits = outcome;
    return outcome;
  }

  private async refresh(): Promise<void> {
    const project = this.newest;
    if (!project) return;
    const turn = ++this.turn;
    const fresh = project.charts.find(({ id }) => id === this.wantedChartId) ?? project.charts.at(0);
    const status = fresh && project.statuses[fresh.id];
    let analysis = status && status.revision === this.shown?.revision ? this.shown.analysis : null;
    if (fresh && !analysis && !status?.problem) {
      // A refusal here means that the project has moved on, and a newer view is on its way.
      const held = this.analysis;
      const known = held ? this.shown?.revision : undefined;
      analysis = await call('chart:analysis', { chartId: fresh.id, known }).then(
        (patch) => withPatch(held, patch),
        () => null,
      );
      if (turn !== this.turn) return;
    }
    const old = this.shown?.chart ?? undefined;
    if (fresh?.id !== old?.id || analysis?.points.count !== this.analysis?.points.count)
      this.selectedPoint = null;
    const chart = fresh && {
      ...fresh,
      settings: reusing(old?.settings, fresh.settings),
      format: reusing(old?.format, fresh.format),
    };
    this.shown = { project, chart: chart ? reusing(old, chart) : null, analysis, revision: status?.revision };
  }
}

export const workspace = new Workspace();
listen('project:changed', (news) => workspace.hear(news));
workspace.askForView();

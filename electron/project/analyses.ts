import type { Analysis } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Chart, Project } from '@shared/schema/project';
import type { Table } from '@shared/table';
import { analyse } from '../engine/charts/analyse';
import { byId } from './create';
import { judgedAnalysis, type AnalysisOf } from './project-runs';

interface Kept {
  table: Table;
  settings: ChartSettings;
  result: Analysis | Refusal;
}

interface Outcome {
  result: Analysis | Refusal;
  revision: number;
}

/** The latest analysis of each chart, made again only when its table or settings change. */
export class Analyses {
  private readonly revisions = new WeakMap<Analysis | Refusal, number>();
  private lastRevision = 0;

  constructor(private readonly latest = new Map<string, Kept>()) {}

  /** For trying a change out: it knows what this knows, and what it learns is its own. */
  copy(): Analyses {
    return new Analyses(new Map(this.latest));
  }

  /** A level's outcome includes the rules that it fails across levels, so it can change with another chart's. */
  outcome(project: Project, chart: Chart): Outcome {
    const result =
      judgedAnalysis(project, chart, this.eachAlone(project)) ?? this.alone(project, chart).result;
    const revision = this.revisions.get(result) ?? ++this.lastRevision;
    this.revisions.set(result, revision);
    return { result, revision };
  }

  eachAlone(project: Project): AnalysisOf {
    return (chart) => {
      const { result } = this.alone(project, chart);
      return result instanceof Refusal ? null : result;
    };
  }

  private alone(project: Project, chart: Chart): Kept {
    const { table } = byId(project.datasets, chart.datasetId);
    const known = this.latest.get(chart.id);
    if (known?.table === table && known.settings === chart.settings) return known;
    return this.keep(chart, table, attempt(table, chart.settings));
  }

  /** Analyses a changed chart. If it is refused, the analysis that was there stays. */
  require(project: Project, chart: Chart): void {
    const { table } = byId(project.datasets, chart.datasetId);
    this.keep(chart, table, analyse(table, chart.settings));
  }

  private keep({ id, settings }: Chart, table: Table, result: Kept['result']): Kept {
    const kept = { table, settings, result };
    this.latest.set(id, kept);
    return kept;
  }

  forgetAllBut(charts: Chart[]): void {
    const kept = new Set(charts.map((chart) => chart.id));
    for (const id of this.latest.keys()) if (!kept.has(id)) this.latest.delete(id);
  }
}

function attempt(table: Table, settings: ChartSettings): Analysis | Refusal {
  try {
    return analyse(table, settings);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

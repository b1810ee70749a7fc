import type { Analysis } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Chart, Project } from '@shared/schema/project';
import type { Table } from '@shared/table';
import { analyse } from '../engine/charts/analyse';
import { CellChanges } from './cell-changes';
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

/** The latest analysis of each chart, made again only when its settings or the cells that it reads change. */
export class Analyses {
  private readonly revisions = new WeakMap<Analysis | Refusal, number>();
  private lastRevision = 0;
  /** Every chart of a table asks about the same change. */
  private lastChanges: CellChanges | undefined;

  constructor(private readonly latest = new Map<string, Kept>()) {}

  /** For trying a change out: it knows what this knows, and what it learns is its own. */
  copy(): Analyses {
    return new Analyses(new Map(this.latest));
  }

  /** Takes over what a copy has learnt, when the change that it tried is made. */
  learnFrom({ latest }: Analyses): void {
    for (const [id, kept] of latest) this.latest.set(id, kept);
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
    const stands = known?.settings === chart.settings && this.isUntouched(known, table);
    return this.keep(chart, table, stands ? known.result : attempt(table, chart.settings));
  }

  private isUntouched({ table: before, settings, result }: Kept, after: Table): boolean {
    if (result instanceof Refusal) return false;
    if (this.lastChanges?.before !== before || this.lastChanges.after !== after)
      this.lastChanges = new CellChanges(before, after);
    return !this.lastChanges.touch(settings.data);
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
    this.lastChanges = undefined;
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

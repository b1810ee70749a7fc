import { isDeepStrictEqual } from 'node:util';
import { readableCell } from '@shared/dates';
import { counted } from '@shared/phrases';
import { unlessRefused } from '@shared/refusal';
import { positionOf } from '@shared/row-ids';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Chart, Dataset, Project } from '@shared/schema/project';
import { bisectRight, sum } from 'd3-array';
import { analyse } from '../../engine/charts/analyse';
import { mapInSteps, type Steps } from '../../files/gently';
import { attachmentsOf, withHeirs } from '../attachments';
import { byId, replacing } from '../create';
import { followChoices, frozenBefore, losesFixedBaseline } from './follow-baseline';
import { followStages } from './follow-stages';
import { groupingOf, TableChange } from './table-change';

export interface Followed {
  project: Project;
  /** What the charts lost or had to change, as sentences for the user. */
  consequences: string[];
}

function rowName({ before }: TableChange, id: number): string {
  const position = positionOf(before, id);
  return `Row ${position + 1} (${readableCell(before.columns[0], position)})`;
}

/** What hung on a row that is gone stays with the rest of its subgroup, if any is left. */
function followAttachments(chart: Chart, change: TableChange, tell: (text: string) => void): Chart {
  const affected = attachmentsOf(chart).filter(({ row }) => change.isGone(row));
  const { origin } = chart.settings.mask;
  if (affected.length === 0 && (origin === null || !change.isGone(origin))) return chart;
  const grouping = groupingOf(change.before, chart.settings.data);
  const heirOf = (id: number): number | null => {
    if (!change.isGone(id)) return id;
    const position = positionOf(change.before, id);
    if (!grouping?.rows.has(position)) return null;
    const index = bisectRight(grouping.firstRow, position) - 1;
    return change.survivor(grouping, grouping.firstRow[index], grouping.lastRow[index]);
  };
  const followed = withHeirs(chart, heirOf);
  const left = attachmentsOf(followed);
  for (const { id, kind, row, text } of affected) {
    const stays = left.some(
      (other) => other.id === id || (kind === 'Restart' && other.kind === kind && other.row === heirOf(row)),
    );
    const fate = stays ? 'stays with the rest of the subgroup' : 'goes with it';
    tell(`${rowName(change, row)} goes. Its ${kind.toLowerCase()} on ${chart.name}, "${text}", ${fate}.`);
  }
  return followed;
}

function followSettings(
  { name, settings }: Chart,
  change: TableChange,
  tell: (text: string) => void,
): ChartSettings {
  const follow = (from: ChartSettings): ChartSettings => followChoices(followStages(from, change), change);
  const followed = follow(settings);
  if (change.gone.length === 0) return followed;
  const wouldBreak = (): boolean => unlessRefused(() => analyse(change.after, followed)) === null;
  const frozen = losesFixedBaseline(settings, change) || wouldBreak() ? frozenBefore(settings, change) : null;
  if (!frozen) return followed;
  tell(
    `The baseline of ${name} loses rows, so its estimates are frozen at what they were: ${frozen.values}.`,
  );
  return follow(frozen.settings);
}

function otherLosses(before: Chart, after: Chart, change: TableChange): string[] {
  const excluded = ({ settings }: Chart): number =>
    sum(settings.estimation.exclude.rows, ([first, last]) => last - first + 1);
  const lostExclusions = excluded(before) - excluded(after);
  const lostStarts = before.settings.data.stageStarts.filter(({ row }) => change.isGone(row));
  const keptStarts = after.settings.data.stageStarts;
  return [
    ...(lostExclusions > 0 ? [`${before.name} loses ${counted(lostExclusions, 'excluded row')}.`] : []),
    ...lostStarts.map(({ row }) => {
      const fate = keptStarts.length < before.settings.data.stageStarts.length ? ', if it has one' : '';
      return `${rowName(change, row)} goes, so the stage of ${before.name} that began there starts at its next row${fate}.`;
    }),
  ];
}

function followChart(chart: Chart, change: TableChange, consequences: string[]): Chart {
  const { estimateFrom, exclude } = chart.settings.estimation;
  if (change.gone.length + estimateFrom.awaited.length + exclude.awaited.length === 0) return chart;
  const tell = (text: string): void => void consequences.push(text);
  const attached = followAttachments(chart, change, tell);
  const followed = { ...attached, settings: followSettings(attached, change, tell) };
  consequences.push(...otherLosses(chart, followed, change));
  // An unchanged chart keeps its identity, by which its analysis is kept.
  return isDeepStrictEqual(followed, chart) ? chart : followed;
}

/** Puts a changed table in the project. What names a row that is still there needs no change. */
export function* withTable(project: Project, dataset: Dataset): Steps<Followed> {
  const change = new TableChange(byId(project.datasets, dataset.id).table, dataset.table);
  const consequences: string[] = [];
  const followed = yield* mapInSteps(project.charts, (chart) =>
    chart.datasetId === dataset.id ? followChart(chart, change, consequences) : chart,
  );
  const charts = followed.every((chart, place) => chart === project.charts[place])
    ? project.charts
    : followed;
  return { project: { ...project, charts, datasets: replacing(project.datasets, dataset) }, consequences };
}

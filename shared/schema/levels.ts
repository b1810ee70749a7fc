import { LEVEL_HEADINGS } from '../lab-headings';
import type { DataRoles } from './chart-settings';
import type { Chart } from './project';
import { nameKey } from '../table';

type Filters = DataRoles['filters'];

const NAME_JOINT = ' · ';

/** The charts of one analyte's control levels. */
export interface LevelGroup {
  name: string;
  /** The filters that its charts share, by column. */
  keys: Record<string, string>;
  /** The column that tells its charts apart; null for a chart that stands alone. */
  column: string | null;
  charts: Chart[];
}

/** The filter whose column is headed as control levels usually are. */
export function guessLevelColumn(filters: Filters): string | null {
  const columns = filters.map(({ column }) => column);
  return LEVEL_HEADINGS.flatMap((heading) => columns.filter((column) => heading.test(column))).at(0) ?? null;
}

function filterOn(filters: Filters, name: string | null): Filters[number] | undefined {
  return name === null ? undefined : filters.find(({ column }) => nameKey(column) === nameKey(name));
}

/** A value as a name: "High" as it is, but "Level 1" for a bare number. */
export function filterName({ column, value }: Filters[number]): string {
  return /\p{L}/u.test(value) ? value : `${column} ${value || '(blank)'}`;
}

export function levelName({ column }: LevelGroup, chart: Chart): string {
  const filter = filterOn(chart.settings.data.filters, column);
  return filter ? filterName(filter) : chart.name;
}

/** What the charts' names have in common, or else what their rows do. */
function groupName(charts: Chart[], shared: Filters): string {
  const [first, ...others] = charts.map(({ name }) => name.split(NAME_JOINT));
  const common =
    others.length > 0 ? first.filter((part) => others.every((parts) => parts.includes(part))) : [];
  const parts = common.length > 0 ? common : shared.map(filterName);
  return parts.join(NAME_JOINT) || charts[0].settings.data.values.join(', ');
}

/** A chart as a group of its own. */
export function loneGroup(chart: Chart): LevelGroup {
  const keys = Object.fromEntries(chart.settings.data.filters.map(({ column, value }) => [column, value]));
  return { name: chart.name, keys, column: null, charts: [chart] };
}

function groupsBy(charts: Chart[], levelColumnOf: (data: DataRoles) => string | null): LevelGroup[] {
  const groups = new Map<string, { column: string; shared: Filters; charts: Chart[] }>();
  const timesSeen = new Map<string, number>();
  for (const chart of charts) {
    const { data } = chart.settings;
    const level = filterOn(data.filters, levelColumnOf(data));
    if (!level) continue;
    const shared = data.filters.filter((filter) => filter !== level);
    const sharedKeys = shared.map(({ column, value }) => `${nameKey(column)}=${value}`).sort();
    const analyte = JSON.stringify([
      chart.datasetId,
      data.values.map(nameKey),
      nameKey(level.column),
      sharedKeys,
    ]);
    // A second chart of one level begins another group, or its results would count twice in each run.
    const copy = timesSeen.get(analyte + level.value) ?? 0;
    timesSeen.set(analyte + level.value, copy + 1);
    const group = groups.get(analyte + copy) ?? { column: level.column, shared, charts: [] };
    group.charts.push(chart);
    groups.set(analyte + copy, group);
  }
  return [...groups.values()].map(({ column, shared, charts: members }) => ({
    name: groupName(members, shared),
    keys: Object.fromEntries(shared.map((filter) => [filter.column, filter.value])),
    column,
    charts: members,
  }));
}

/** The charts that are judged together, run by run: those that name a level column and differ only in it. */
export function levelGroups(charts: Chart[]): LevelGroup[] {
  return groupsBy(charts, (data) => data.level);
}

/** The same, with charts that only look like levels: for listing them, and for offering to judge them together. */
export function analyteGroups(charts: Chart[]): LevelGroup[] {
  return groupsBy(charts, (data) => data.level ?? guessLevelColumn(data.filters));
}

export function groupOf(groups: LevelGroup[], chartId: string | undefined): LevelGroup | undefined {
  return groups.find(({ charts }) => charts.some(({ id }) => id === chartId));
}

/** The levels that a chart is judged with, or else those that it looks as if it could be. */
export function analyteOf(charts: Chart[], chartId: string | undefined): LevelGroup | undefined {
  return groupOf(levelGroups(charts), chartId) ?? groupOf(analyteGroups(charts), chartId);
}

export function isJudgedAcross({ column, charts }: LevelGroup): boolean {
  return column !== null && charts.every(({ settings }) => settings.data.level !== null);
}

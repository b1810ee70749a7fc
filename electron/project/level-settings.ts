import { isDeepStrictEqual } from 'node:util';
import { groupOf, levelGroups } from '@shared/schema/levels';
import { Refusal } from '@shared/refusal';
import type { DataRoles } from '@shared/schema/chart-settings';
import type { Chart } from '@shared/schema/project';
import { nameKey } from '@shared/table';

type LevelColumns = Pick<DataRoles, 'level' | 'run'>;

function isFilteredBy({ settings }: Chart, name: string | null): boolean {
  return name !== null && settings.data.filters.some(({ column }) => nameKey(column) === nameKey(name));
}

/** Levels are a fact about the table, so they are set on all its charts that are filtered by that column. */
export function withLevelColumns(charts: Chart[], chosen: Chart, { level, run }: LevelColumns): Chart[] {
  if (level !== null && !isFilteredBy(chosen, level)) {
    throw new Refusal(`${chosen.name} is not filtered by ${level}, so that column cannot give its level.`);
  }
  return charts.map((chart) => {
    const { settings } = chart;
    if (chart.datasetId !== chosen.datasetId) return chart;
    if (!isFilteredBy(chart, level ?? chosen.settings.data.level)) return chart;
    const data = { ...settings.data, level, run: level === null ? null : run };
    return isDeepStrictEqual(data, settings.data) ? chart : { ...chart, settings: { ...settings, data } };
  });
}

/** One run has one verdict, so a change to a level's rules is made to its analyte's other levels too. */
export function withRulesShared(charts: Chart[], before: Chart, changed: Chart): Chart[] {
  const { runsTests } = changed.settings;
  if (isDeepStrictEqual(before.settings.runsTests, runsTests)) return charts;
  const others = groupOf(levelGroups(charts), changed.id)?.charts.filter(({ id }) => id !== changed.id) ?? [];
  return charts.map((chart) =>
    others.includes(chart) ? { ...chart, settings: { ...chart.settings, runsTests } } : chart,
  );
}

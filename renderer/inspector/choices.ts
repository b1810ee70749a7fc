import type { Analysis } from '@shared/results/analysis';
import type { ColumnInfo } from '@shared/ipc/project-view';
import type { ChartSettings, SigmaMethod } from '@shared/schema/chart-settings';
import type { ChartKind } from '@shared/schema/scheme';
import type { Choice } from '../ui/choices';

/** A chosen column that the table has lost stays in the list, so that the field shows what is wrong. */
export function columnChoices(
  columns: ColumnInfo[],
  chosen: string | null,
  none: string,
): Choice<string | null>[] {
  const isLost = chosen !== null && !columns.some(({ name }) => name === chosen);
  return [
    { value: null, label: none },
    ...columns.map(({ name }) => ({ value: name, label: name })),
    ...(isLost ? [{ value: chosen, label: chosen, disabledBecause: 'not usable' }] : []),
  ];
}

/** Why a chart or a sigma method does not suit the data, in a few words; null if it does, or if that is unknown. */
export function unsuitable(
  use: ChartKind | SigmaMethod,
  { data }: ChartSettings,
  analysis: Analysis | null,
): string | null {
  if (!analysis) return null;
  const isIndividuals = !analysis.points.n.some((size) => size > 1);
  if (use === 'moving-range') return isIndividuals ? null : 'for individuals only';
  if (use !== 'range' && use !== 'sd' && use !== 'pooled' && use !== 'overall') return null;
  if (isIndividuals) return use === 'overall' ? null : 'needs subgroups';
  if (use === 'range') return data.summary?.range === null ? 'needs a column of ranges' : null;
  return data.summary?.sd === null ? 'needs a column of s' : null;
}

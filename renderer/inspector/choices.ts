import type { KindDefinition } from '@shared/kinds/definition';
import { KINDS } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import type { ColumnInfo } from '@shared/ipc/project-view';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { ChartKind } from '@shared/schema/scheme';
import type { SigmaMethod } from '@shared/schema/standards';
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

/** Those that a chart of this kind could take its results from. Passes and fails may be words. */
export function resultColumns(columns: ColumnInfo[], kind: ChartKind): ColumnInfo[] {
  return columns.filter(
    ({ type }) => type === 'number' || (type === 'text' && KINDS[kind].model === 'failures'),
  );
}

type Needs = KindDefinition['needs'];

/** Why the data does not meet a need, in a few words; null if it does, or if that is unknown. */
export function unmet(
  { size, spread }: Needs,
  { data }: ChartSettings,
  analysis: Analysis | null,
): string | null {
  if (!analysis) return null;
  const isIndividuals = !analysis.points.n.some((results) => results > 1);
  if (isIndividuals) return size === 'several' ? 'needs subgroups' : null;
  if (size === 'one') return 'for individuals only';
  if (!spread || data.summary?.[spread] !== null) return null;
  return spread === 'range' ? 'needs a column of ranges' : 'needs a column of s';
}

const SIGMA_NEEDS: Record<SigmaMethod, Needs> = {
  'moving-range': { size: 'one' },
  range: { size: 'several', spread: 'range' },
  sd: { size: 'several', spread: 'sd' },
  pooled: { size: 'several', spread: 'sd' },
  overall: { size: 'any', spread: 'sd' },
};

export function unsuitable(
  method: SigmaMethod,
  settings: ChartSettings,
  analysis: Analysis | null,
): string | null {
  return unmet(SIGMA_NEEDS[method], settings, analysis);
}

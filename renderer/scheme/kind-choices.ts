import { DATA_GROUPS } from '@shared/kinds/definition';
import { KINDS } from '@shared/kinds/kinds';
import { CHART_KINDS, type ChartKind } from '@shared/schema/scheme';
import type { Choice } from '../ui/choices';

/** Every kind of chart, under the data that it is for. */
export function kindChoices(
  describe: (kind: ChartKind) => Pick<Choice<ChartKind>, 'label' | 'disabledBecause'>,
): Choice<ChartKind>[] {
  return Object.entries(DATA_GROUPS).flatMap(([id, group]) =>
    CHART_KINDS.filter((kind) => KINDS[kind].group === id).map((value) => ({
      value,
      group,
      hint: KINDS[value].purpose,
      ...describe(value),
    })),
  );
}

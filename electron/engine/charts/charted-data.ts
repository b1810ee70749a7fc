import { KINDS } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { namedColumn } from './columns';
import { refuseUnsuited } from './kind-needs';
import { MODEL_NUMERICS } from './models';
import { holdsPassFail } from './pass-fail';
import { withResults, type Reading } from './result-cells';
import { panelKinds } from './stage-scheme';
import { subgroupsOf, type Subgroups } from './subgroups';

function refusePassFail(table: Table, { data }: ChartSettings): void {
  const name = data.values.find((each) => holdsPassFail(namedColumn(table, each)));
  if (name === undefined) return;
  throw new Refusal(
    `The column "${name}" holds text, not numbers: passes and fails. Chart them with the ${KINDS.binomial.name}, ` +
      'or in subgroups with the p chart.',
  );
}

/** The subgroups as the chart's kind reads them: as results, transformed results, counts or relative ranges. */
export function chartedData(table: Table, settings: ChartSettings): Subgroups {
  const { model } = KINDS[settings.scheme.kind];
  if (model !== 'failures') refusePassFail(table, settings);
  const subgroupsIn = (cells: Table): Subgroups => subgroupsOf(cells, settings.data);
  const data = subgroupsIn(table);
  for (const kind of panelKinds(settings)) refuseUnsuited(kind, data);
  const regrouped: Reading['regrouped'] = (valueAt) => subgroupsIn(withResults(table, settings, valueAt));
  return MODEL_NUMERICS[model].read({ table, settings, data, regrouped });
}

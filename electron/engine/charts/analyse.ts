import type { Analysis, Points } from '@shared/results/analysis';
import type { BaselineChange } from '@shared/results/changes';
import { allows } from '@shared/kinds/kinds';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { ChartKind } from '@shared/schema/scheme';
import type { Table } from '@shared/table';
import { positionOf } from '@shared/row-ids';
import { bisectRight } from 'd3-array';
import { NUMERICS } from '../kinds/kinds';
import { chosenPoints, flagExclusions } from './baseline';
import { baselineChange, changePoints } from './change-points';
import type { Charted, Drawn } from '../panels/charted';
import { chartedData } from './charted-data';
import { kindWarnings } from './kind-warnings';
import { orderWarnings } from './order-warnings';
import { runsTests, runsTestWarnings } from './runs-tests';
import { panelKinds } from './stage-scheme';
import { numberedChoices } from './row-choices';
import { stageWarnings } from './stage-warnings';
import { stagesOf } from './stages';

function restartFlags(points: Points, rows: number[]): Uint8Array {
  const flags = new Uint8Array(points.count);
  for (const row of rows) {
    const index = bisectRight(points.firstRow, positionOf(points, row)) - 1;
    if (index >= 0) flags[index] = 1;
  }
  return flags;
}

function panelOf(kind: ChartKind, charted: Charted, { scheme, dataUnits, mask }: ChartSettings): Drawn {
  return NUMERICS[kind].panel(charted, { kind, main: scheme.kind, dataUnits, maskOrigin: mask.origin });
}

function checkSpecification({ lower, upper }: ChartSettings['specification']): void {
  if (lower !== null && upper !== null && lower >= upper) {
    throw new Refusal(`The lower specification limit (${lower}) must be below the upper one (${upper}).`);
  }
}

/** Table → subgroups → stages → panels. Throws a `Refusal` if the settings do not fit the data. */
export function analyse(table: Table, settings: ChartSettings): Analysis {
  checkSpecification(settings.specification);
  const data = chartedData(table, settings);
  const { variable, unit, points, observations, voidResults, spreads, ratio, transform, beside } = data;
  flagExclusions(points, settings.estimation.exclude);
  const chosen = chosenPoints(points, settings.estimation);
  const numbered = numberedChoices(table, data.grouping, settings.estimation);
  const restartAfter = restartFlags(points, settings.restartAfterRows);
  const stages = stagesOf(data, settings, chosen, restartAfter);
  const charted = { points, observations, stages, spreads, ratio, restartAfter };
  const kinds = panelKinds(settings);
  const drawn = kinds.map((kind) => panelOf(kind, charted, settings));
  const ofLevel = allows(settings.scheme.kind, 'levelStatistics');
  let inBaseline: BaselineChange | null | undefined = ofLevel ? undefined : null;
  return {
    variable,
    unit,
    isUnitOfRows: data.isUnitOfRows,
    ...(transform && { transform }),
    ...(beside && { beside }),
    points,
    observations,
    voidResults,
    stages,
    numbered,
    panels: drawn.map(({ panel }) => panel),
    shifts: allows(settings.scheme.kind, 'shifts') ? drawn[0].shifts : [],
    runs: runsTests(charted, settings.runsTests, kinds),
    changePoints: ofLevel && settings.changePoints ? changePoints(charted) : null,
    // It costs as much as all the rest, and a chart that is only tried out has no need of it.
    get baselineChange() {
      if (inBaseline === undefined) inBaseline = baselineChange(charted, chosen);
      return inBaseline;
    },
    warnings: [
      ...orderWarnings(table, points),
      ...data.warnings,
      ...stageWarnings(data, stages, numbered, chosen),
      ...kindWarnings(data, stages, drawn[0].panel, chosen),
      ...drawn.flatMap(({ panel }) => NUMERICS[panel.kind].warnings?.(charted, panel) ?? []),
      ...runsTestWarnings(charted, settings.runsTests, kinds),
    ],
  };
}

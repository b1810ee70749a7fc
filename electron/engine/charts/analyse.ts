import type { Analysis, Points, Stage } from '@shared/results/analysis';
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
import { refuseUnsuited } from './kind-needs';
import { runsTests, runsTestWarnings } from './runs-tests';
import { panelKinds } from './stage-scheme';
import { numberedChoices } from './row-choices';
import { stageWarnings } from './stage-warnings';
import { stagesOf } from './stages';
import { subgroupsOf } from './subgroups';
import { LARGEST } from '../numerics/tolerance';

function standardise({ n, mean, z, subgroup }: Points, { start, end, target, sigma }: Stage): void {
  for (let index = start; index < end; index++) {
    z[index] = ((mean[index] - target) * Math.sqrt(n[index])) / sigma;
    if (Math.abs(z[index]) > LARGEST) {
      throw new Refusal(
        `Sigma (${sigma}) is too small to chart subgroup ${subgroup[index]}, so far from the target.`,
      );
    }
  }
}

function restartFlags(points: Points, rows: number[]): Uint8Array {
  const flags = new Uint8Array(points.count);
  for (const row of rows) {
    const index = bisectRight(points.firstRow, positionOf(points, row)) - 1;
    if (index >= 0) flags[index] = 1;
  }
  return flags;
}

function panelOf(kind: ChartKind, charted: Charted, { dataUnits, mask }: ChartSettings): Drawn {
  refuseUnsuited(kind, charted);
  return NUMERICS[kind].panel(charted, { kind, dataUnits, maskOrigin: mask.origin });
}

function checkSpecification({ lower, upper }: ChartSettings['specification']): void {
  if (lower !== null && upper !== null && lower >= upper) {
    throw new Refusal(`The lower specification limit (${lower}) must be below the upper one (${upper}).`);
  }
}

/** Table → subgroups → stages → panels. Throws a `Refusal` if the settings do not fit the data. */
export function analyse(table: Table, settings: ChartSettings): Analysis {
  checkSpecification(settings.specification);
  const data = subgroupsOf(table, settings.data);
  const { variable, unit, points, observations, voidResults, spreads } = data;
  flagExclusions(points, settings.estimation.exclude);
  const chosen = chosenPoints(points, settings.estimation);
  const numbered = numberedChoices(table, data.grouping, settings.estimation);
  const stages = stagesOf(data, settings, chosen);
  for (const stage of stages) standardise(points, stage);
  const restartAfter = restartFlags(points, settings.restartAfterRows);
  const charted = { points, observations, stages, spreads, restartAfter };
  const kinds = panelKinds(settings);
  const drawn = kinds.map((kind) => panelOf(kind, charted, settings));
  const ofLevel = allows(settings.scheme.kind, 'levelStatistics');
  let inBaseline: BaselineChange | null | undefined = ofLevel ? undefined : null;
  return {
    variable,
    unit,
    points,
    observations,
    voidResults,
    stages,
    numbered,
    panels: drawn.map(({ panel }) => panel),
    shifts: allows(settings.scheme.kind, 'shifts') ? drawn[0].shifts : [],
    runs: runsTests(charted, settings.runsTests, kinds),
    changePoints: ofLevel && settings.changePoints ? changePoints(charted) : null,
    // Sought only for a chart whose verdict is shown, not for each status in a list.
    get baselineChange() {
      if (inBaseline === undefined) inBaseline = baselineChange(charted, chosen);
      return inBaseline;
    },
    warnings: [
      ...data.warnings,
      ...stageWarnings(data, stages, numbered, chosen),
      ...runsTestWarnings(charted, settings.runsTests, kinds),
    ],
  };
}

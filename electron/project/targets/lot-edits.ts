import type { LotEdit, LotName } from '@shared/ipc/target-channels';
import { parseOrRefuse, Refusal } from '@shared/refusal';
import type { Analysis, Stage } from '@shared/results/analysis';
import { positive } from '@shared/schema/fields';
import type { Chart, Dataset } from '@shared/schema/project';
import { entered } from '@shared/schema/stage-standards';
import { keyText, NO_VALUES, standardSchema, type StageKey, type Standard } from '@shared/schema/standards';
import { lotRows, previousLot, usableIndices } from './lot-rows';
import { adoptedOrigin, storedStandard, withStoredStandard } from './set-standard';

function stagesWithKey(analysis: Analysis | null, key: StageKey): Stage[] {
  return analysis?.stages.filter((stage) => keyText(stage.key) === keyText(key)) ?? [];
}

/** A stage started by hand has its lot's standard until it is given one. */
function presentStandard(chart: Chart, analysis: Analysis | null, key: StageKey): Standard {
  return storedStandard(chart, key) ?? stagesWithKey(analysis, key).at(0)?.standard ?? NO_VALUES;
}

function changeOf(chart: Chart, standard: Standard, { field, value }: LotEdit): Partial<Standard> {
  if (field === 'target' || field === 'sigma') return entered(field, value);
  if (field !== 'cv') return { [field]: value };
  if (value === null) return entered('sigma', null);
  const cv = parseOrRefuse(positive('The CV'), value);
  const target = standard.target ?? chart.settings.estimation.target;
  if (!target) throw new Refusal('A CV needs a mean other than 0. Enter the mean first.');
  return entered('sigma', Number(((cv * Math.abs(target)) / 100).toPrecision(12)));
}

/** The chart with one cell of the grid of targets changed. */
export function withLotEdit(chart: Chart, analysis: Analysis | null, edit: LotEdit): Chart {
  const standard = presentStandard(chart, analysis, edit.key);
  const changed = parseOrRefuse(standardSchema, { ...standard, ...changeOf(chart, standard, edit) });
  return withStoredStandard(chart, edit.key, changed);
}

/** The chart with a new lot given what the grid offers for it. The allowable error is carried over too. */
export function withOfferTaken(chart: Chart, dataset: Dataset, analysis: Analysis, { key }: LotName): Chart {
  const offer = lotRows(chart, dataset, analysis).find((row) => keyText(row.key) === keyText(key))?.offer;
  if (!offer) throw new Refusal(`There is no longer an offer for that lot of ${chart.name}.`);
  const spans = stagesWithKey(analysis, key);
  const standard = presentStandard(chart, analysis, key);
  return withStoredStandard(chart, key, {
    ...standard,
    target: offer.target,
    targetOrigin: adoptedOrigin(analysis, usableIndices(analysis, spans)),
    sigma: offer.sigma,
    sigmaOrigin: { from: 'lot-cv', lot: offer.previousLot },
    allowableError:
      standard.allowableError ?? previousLot(analysis, spans[0])?.standard?.allowableError ?? null,
  });
}

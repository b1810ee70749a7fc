import type { Analysis } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { SavedScheme } from '@shared/schema/saved-scheme';
import { isGiven } from '@shared/schema/standards';

/** The chart's parameters, with the target and sigma of its last stage, the one in force, frozen as values. */
export function frozenScheme(settings: ChartSettings, { stages, unit }: Analysis): SavedScheme {
  const { data, scheme, mask, dataUnits, parametersInDataUnits, companions, runsTests, specification } =
    settings;
  const { target, sigma, targetOrigin, sigmaOrigin } = stages[stages.length - 1];
  return {
    values: data.values,
    subgroup: data.subgroup,
    size: data.size,
    target,
    sigma,
    estimated: !isGiven(targetOrigin) || !isGiven(sigmaOrigin),
    unit,
    nominalSize: data.nominalSize,
    allSizes: data.allSizes,
    scheme,
    parametersInDataUnits,
    errorRates: scheme.kind === 'vmask' ? mask.errorRates : null,
    display: { dataUnits, companions, runsTests, specification },
  };
}

/** The settings with a saved scheme in force. Which columns are charted, and the stages, stay as they are. */
export function withScheme(settings: ChartSettings, saved: SavedScheme): ChartSettings {
  const { target, sigma, nominalSize, allSizes, scheme, parametersInDataUnits, errorRates } = saved;
  return {
    ...settings,
    ...saved.display,
    data: { ...settings.data, nominalSize, allSizes },
    estimation: {
      ...settings.estimation,
      target,
      sigma,
      standards: [],
    },
    scheme,
    parametersInDataUnits,
    mask: { origin: null, errorRates },
  };
}

/** A scheme made for other units would give a chart that looks right and is not. */
export function unitWarnings(saved: SavedScheme, { unit }: Analysis): string[] {
  const differ = saved.unit !== null && unit !== null && saved.unit !== unit;
  return differ ? [`The scheme was made for results in ${saved.unit}, but these are in ${unit}.`] : [];
}

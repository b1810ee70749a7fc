import { KINDS } from '@shared/kinds/kinds';
import { givenFields } from '@shared/kinds/schemes';
import { withKind } from '@shared/kinds/with-kind';
import type { Analysis } from '@shared/results/analysis';
import { ownStandard } from '@shared/results/own-units';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { SavedScheme } from '@shared/schema/saved-scheme';
import { isGiven } from '@shared/schema/standards';

/** The chart's parameters, with the target and sigma of its last stage, the one in force, frozen as values. */
export function frozenScheme(settings: ChartSettings, analysis: Analysis): SavedScheme {
  const { data, scheme, mask, dataUnits, parametersInDataUnits, companions, runsTests, specification } =
    settings;
  const { stages, unit } = analysis;
  const stage = stages[stages.length - 1];
  const { target, sigma } = ownStandard(analysis, stage);
  const fields = givenFields(settings);
  const { rate, sampleSize } = stage.scheme;
  return {
    values: data.values,
    subgroup: data.subgroup,
    size: data.size,
    outOf: data.outOf,
    target: fields.includes('target') ? target : null,
    sigma: fields.includes('sigma') ? sigma : null,
    estimated: fields.some((field) => !isGiven(stage[`${field}Origin`])),
    transform: analysis.transform ?? settings.transform,
    unit,
    nominalSize: data.nominalSize,
    allSizes: data.allSizes,
    scheme: { ...scheme, rate, sampleSize },
    parametersInDataUnits,
    errorRates: KINDS[scheme.kind].shape === 'mask' ? mask.errorRates : null,
    display: { dataUnits, companions, runsTests, specification },
  };
}

/** The settings with a saved scheme in force. Which columns are charted, and the stages, stay as they are. */
export function withScheme(settings: ChartSettings, saved: SavedScheme): ChartSettings {
  const { target, sigma, nominalSize, allSizes, scheme, parametersInDataUnits, errorRates } = saved;
  const ofKind = withKind(settings, scheme.kind);
  return {
    ...ofKind,
    ...saved.display,
    data: { ...ofKind.data, nominalSize, allSizes, outOf: ofKind.data.outOf ?? saved.outOf },
    transform: saved.transform,
    estimation: {
      ...ofKind.estimation,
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

// Changes that touch several settings, each made whole, since half of one would be refused.
import { allows, canStack, KINDS, shownKinds, takes } from '@shared/kinds/kinds';
import { withKind } from '@shared/kinds/with-kind';
import type { Analysis } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';
import { schemeSchema, type ChartKind, type Scheme } from '@shared/schema/scheme';
import { setLimits } from './scheme-editor';

const DEFAULTS = schemeSchema.parse({});

export function showsDataUnits(settings: ChartSettings): boolean {
  return shownKinds(settings).some((kind) => allows(kind, 'dataUnits'));
}

/** k, h and the head start keep their meaning in the last stage. */
export function typeInDataUnits(
  settings: ChartSettings,
  analysis: Analysis | null,
  inDataUnits: boolean,
): void {
  if (settings.parametersInDataUnits === inDataUnits) return;
  settings.parametersInDataUnits = inDataUnits;
  const stage = analysis?.stages.at(-1);
  if (!stage?.size) return;
  const standardError = stage.sigma / Math.sqrt(stage.size);
  // A digit fewer on the way back absorbs the rounding of the way out, so that 0.5 returns as 0.5.
  const [factor, digits] = inDataUnits ? [standardError, 6] : [1 / standardError, 5];
  for (const key of ['k', 'h', 'headStart'] as const) {
    settings.scheme[key] = Number((settings.scheme[key] * factor).toPrecision(digits));
  }
}

export function setDataUnits(settings: ChartSettings, analysis: Analysis | null, dataUnits: boolean): void {
  settings.dataUnits = dataUnits;
  if (!dataUnits) typeInDataUnits(settings, analysis, false);
}

/** The mask keeps its shape where the other way of setting it can give that shape. */
export function setByErrorRates(settings: ChartSettings, analysis: Analysis | null, byRates: boolean): void {
  const { k, h } = analysis?.stages.at(-1)?.scheme ?? DEFAULTS;
  if (byRates) {
    typeInDataUnits(settings, analysis, false);
    const delta = Number((2 * k).toPrecision(6)) || 1;
    const alpha = Number((2 * Math.exp(-h * delta)).toPrecision(4));
    settings.mask.errorRates = { alpha: alpha > 0 && alpha < 1 ? alpha : 0.01, beta: 0, delta };
  } else if (settings.mask.errorRates) {
    settings.mask.errorRates = null;
    settings.parametersInDataUnits = false;
    Object.assign(settings.scheme, { k, h: Number(h.toPrecision(4)) });
  }
}

export function setCompanions(
  settings: ChartSettings,
  analysis: Analysis | null,
  companions: ChartKind[],
): void {
  const main = settings.scheme.kind;
  settings.companions = companions.filter((kind) => kind !== main && canStack(main, kind));
  if (!showsDataUnits(settings)) setDataUnits(settings, analysis, false);
}

export function hasTabularOptions({ headStart, restart, limits, sides }: Scheme): boolean {
  return headStart > 0 || restart !== 'none' || limits !== 'constant' || sides !== 'both';
}

export function setKind(settings: ChartSettings, analysis: Analysis | null, kind: ChartKind): void {
  const isMask = KINDS[kind].shape === 'mask';
  if (!isMask) {
    setByErrorRates(settings, analysis, false);
    settings.mask.origin = null;
  }
  Object.assign(settings, withKind(settings, kind));
  const { scheme } = settings;
  if (!takes(kind, 'sides')) scheme.sides = 'both';
  if (isMask) {
    Object.assign(scheme, { headStart: 0, restart: 'none' });
    setLimits(scheme, 'constant');
  }
  setCompanions(settings, analysis, settings.companions);
}

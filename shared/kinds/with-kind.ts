import { chartSettingsSchema, type ChartSettings } from '../schema/chart-settings';
import type { ChartKind } from '../schema/scheme';
import { allows, canStack, KINDS, modelOf } from './kinds';
import { asKind, sharesParameters } from './schemes';

/** Whether an entered target means the same for both. */
export function sharesStandards(one: ChartKind, other: ChartKind): boolean {
  return modelOf(one).targetIn === modelOf(other).targetIn;
}

/** The settings for another kind of chart, without what does not apply to it or would change its meaning. */
export function withKind(settings: ChartSettings, kind: ChartKind): ChartSettings {
  const was = settings.scheme.kind;
  const fresh = chartSettingsSchema.parse({});
  const noStandards = { target: null, sigma: null, standards: [], sigmaMethod: 'auto' as const };
  return {
    ...settings,
    scheme: asKind(settings.scheme, kind),
    companions: settings.companions.filter((companion) => canStack(kind, companion)),
    data: { ...settings.data, outOf: modelOf(kind).outOf ? settings.data.outOf : null },
    ...(!sharesParameters(was, kind) && { dataUnits: false, parametersInDataUnits: false, mask: fresh.mask }),
    ...(!sharesStandards(was, kind) && {
      estimation: { ...settings.estimation, ...noStandards },
      specification: fresh.specification,
    }),
    ...(KINDS[kind].model !== 'normal' && { runsTests: fresh.runsTests, changePoints: false }),
    ...(!allows(kind, 'transform') && { transform: fresh.transform }),
  };
}

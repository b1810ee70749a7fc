import { allows, KINDS } from '@shared/kinds/kinds';
import { withKind } from '@shared/kinds/with-kind';
import { parseOrRefuse } from '@shared/refusal';
import {
  chartSettingsSchema,
  typedSettingsSchema,
  voidMarkSchema,
  type ChartSettings,
} from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { withTyped } from '../engine/charts/typed-settings';
import { withVoidSubgroups } from '../project/voiding';
import type { ChartOptions } from './chart-options';
import { rolesFrom } from './chart-roles';
import { refuseForKind, transformFrom, withStartingScheme } from './kind-options';
import { given, refuseGiven } from './option-values';
import { runsTestsFrom } from './rule-options';
import { errorRatesFrom, kindFrom, schemeFrom } from './scheme-options';

function refuseMisfits(
  options: ChartOptions,
  { scheme, companions, estimation, mask }: ChartSettings,
  base: ChartSettings,
): void {
  if (KINDS[scheme.kind].shape !== 'mask')
    refuseGiven(options, ['origin'], 'applies only to a V-mask: --chart vmask');
  if (![scheme.kind, ...companions].some((kind) => allows(kind, 'dataUnits'))) {
    refuseGiven(options, ['dataUnits', 'parametersInDataUnits'], 'applies only to --chart cusum or vmask');
  }
  if (!allows(scheme.kind, 'levelStatistics'))
    refuseGiven(options, ['changes'], 'needs a chart of measured results');
  const { sigma, standards } = estimation;
  const stored = sigma === null && standards.length > 0 ? standards.map((each) => each.sigma) : [sigma];
  if (!(options.sigma ?? stored).includes(null)) {
    refuseGiven(options, ['sigmaMethod'], 'has nothing to estimate, because sigma is given');
  }
  if (mask.errorRates)
    refuseGiven(
      options,
      ['parametersInDataUnits'],
      'cannot go with error rates, which are in standard errors',
    );
  const lacksHeadStart = scheme.headStart > 0 && options.headStart === undefined;
  if (!base.parametersInDataUnits && (options.k === undefined || options.h === undefined || lacksHeadStart)) {
    refuseGiven(
      options,
      ['parametersInDataUnits'],
      'needs --k, --h and any --head-start, all in those units',
    );
  }
}

function withVoidFrom(options: ChartOptions, table: Table, settings: ChartSettings): ChartSettings {
  if (!options.void) {
    refuseGiven(options, ['voidReason'], 'needs --void');
    return settings;
  }
  const reason = parseOrRefuse(voidMarkSchema.shape.reason, options.voidReason ?? 'No reason given');
  return withVoidSubgroups(table, settings, options.void, reason);
}

/** `base` with the options laid over it. One that could have no effect is refused. */
export function settingsFrom(options: ChartOptions, table: Table, stored: ChartSettings): ChartSettings {
  const kind = kindFrom(options, stored.scheme);
  const base = kind === stored.scheme.kind ? stored : withKind(stored, kind);
  const {
    target,
    sigma,
    sigmaMethod,
    estimateFrom,
    exclude,
    origin,
    parametersInDataUnits,
    lsl,
    usl,
    specValue,
  } = options;
  const companions = parseOrRefuse(
    chartSettingsSchema.shape.companions,
    options.companions ?? base.companions,
  );
  const scheme = schemeFrom(options, base.scheme, { companions, errorRates: base.mask.errorRates });
  const errorRates =
    KINDS[scheme.kind].shape === 'mask' ? errorRatesFrom(options, base.mask.errorRates) : null;
  const typed = parseOrRefuse(typedSettingsSchema, { target, sigma, estimateFrom, exclude, origin });
  const settings = parseOrRefuse(chartSettingsSchema, {
    ...base,
    ...given({ dataUnits: options.dataUnits ?? parametersInDataUnits, parametersInDataUnits }),
    data: rolesFrom(options, table, base.data),
    estimation: { ...base.estimation, ...given({ sigmaMethod }) },
    transform: transformFrom(options, base.transform),
    scheme,
    mask: { origin: base.mask.origin, errorRates },
    companions,
    changePoints: options.changes ?? base.changePoints,
    runsTests: runsTestsFrom(options, base.runsTests),
    specification: { ...base.specification, ...given({ lower: lsl, upper: usl, value: specValue }) },
  });
  refuseForKind(options, settings);
  refuseMisfits(options, settings, base);
  const whole = withVoidFrom(options, table, withTyped(table, settings, typed));
  return base === stored ? whole : withStartingScheme(options, table, whole);
}

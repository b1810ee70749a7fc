import { allows, KINDS, modelOf } from '@shared/kinds/kinds';
import { givenFields } from '@shared/kinds/schemes';
import { parseOrRefuse } from '@shared/refusal';
import { transformSchema, type ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';
import { startingScheme } from '../engine/runlength/starting-scheme';
import type { ChartOptions } from './chart-options';
import { given, refuseGiven } from './option-values';

type Transform = ChartSettings['transform'];

export function transformFrom(options: ChartOptions, base: Transform): Transform {
  const chosen = given({ kind: options.transform, lambda: options.transformLambda });
  const transform = parseOrRefuse(transformSchema, { ...(options.transform ? {} : base), ...chosen });
  if (transform.kind !== 'box-cox') refuseGiven(options, ['transformLambda'], 'needs --transform box-cox');
  return transform;
}

/** Refuses the options that the kind of chart has no use for. */
export function refuseForKind(options: ChartOptions, settings: ChartSettings): void {
  const { kind } = settings.scheme;
  const refuseUnless = (applies: boolean, ...keys: (keyof ChartOptions)[]): void => {
    if (!applies) refuseGiven(options, keys, `does not apply to --chart ${kind}`);
  };
  const fields = givenFields(settings);
  refuseUnless(fields.includes('target'), 'target', 'estimateFrom');
  refuseUnless(fields.includes('sigma'), 'sigma');
  refuseUnless(KINDS[kind].model === 'normal', 'sigmaMethod', 'compareStartUp');
  refuseUnless(KINDS[kind].model === 'normal' || settings.runsTests.set === 'none', 'runs', 'rules');
  refuseUnless(!KINDS[kind].aim, 'compareStartUp');
  refuseUnless(modelOf(kind).outOf !== undefined, 'outOf');
  refuseUnless(allows(kind, 'transform') || settings.transform.kind === 'none', 'transform');
  refuseUnless(allows(kind, 'levelStatistics'), 'lsl', 'usl', 'specValue');
}

/** For a chart that has just been given its kind: what the options leave open is chosen to suit the data. */
export function withStartingScheme(
  options: ChartOptions,
  table: Table,
  settings: ChartSettings,
): ChartSettings {
  if (!KINDS[settings.scheme.kind].aim) return settings;
  const chosen = {
    aim: (options.k ?? options.detect) !== undefined,
    sides: options.sides !== undefined,
    h: options.h !== undefined,
  };
  return { ...settings, scheme: startingScheme(table, settings, chosen) };
}

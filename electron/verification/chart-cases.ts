import {
  SIGNAL_UPPER,
  type Analysis,
  type LimitsPanel,
  type MaskPanel,
  type SumsPanel,
} from '@shared/results/analysis';
import type { Capability } from '@shared/results/checks';
import type { Scheme } from '@shared/schema/scheme';
import type { SigmaMethod } from '@shared/schema/standards';
import { analyse } from '../engine/charts/analyse';
import { checksOf } from '../engine/checks/checks';
import { c4, d2, d3 } from '../engine/numerics/chart-constants';
import { normalCdf, normalQuantile } from '../engine/numerics/normal';
import { BASE_R, fromR, type CaseGroup } from './case';
import { chart, LAST, NAMES, settings, table, type Changes } from './sample';

const sums = (scheme: Partial<Scheme> = {}): SumsPanel => chart({ scheme }).panels[0] as SumsPanel;
const limits = (kind: LimitsPanel['kind']): LimitsPanel =>
  chart({ scheme: { kind } }).panels[0] as LimitsPanel;
const mask = (): MaskPanel => chart({ scheme: { kind: 'vmask' } }).panels[0] as MaskPanel;

function estimate(estimation: Changes['estimation'], values = NAMES): Analysis['stages'][number] {
  return chart({ data: { values }, estimation: { estimateFrom: { rows: [[0, 19]] }, ...estimation } })
    .stages[0];
}

const sigma = (sigmaMethod: SigmaMethod, values?: string[]): number =>
  estimate({ sigmaMethod }, values).sigma;

function capability(): Capability {
  const specified = settings({ specification: { lower: 40, upper: 100 } });
  return checksOf(table, specified, analyse(table, specified)).capability[0];
}

function firstOfEightOnOneSide(): number {
  const { runs } = chart({ runsTests: { set: 'western-electric', off: ['1', '2', '3'] } });
  return (runs?.failed.findIndex(Boolean) ?? NaN) + 1;
}

const SAMPLE = `A separate calculation in ${BASE_R}, on 30 simulated subgroups of 4`;

export const chartCases: CaseGroup[] = [
  {
    title: 'Constants',
    source: `${BASE_R}: ptukey, gamma, pnorm and qnorm`,
    cases: [
      fromR('d2of2', 'd2 for n = 2', () => d2(2)),
      fromR('d2of5', 'd2 for n = 5', () => d2(5)),
      fromR('d2of25', 'd2 for n = 25', () => d2(25)),
      fromR('d3of2', 'd3 for n = 2', () => d3(2)),
      fromR('d3of5', 'd3 for n = 5', () => d3(5)),
      fromR('c4of5', 'c4 for n = 5', () => c4(5)),
      fromR('c4of25', 'c4 for n = 25', () => c4(25)),
      fromR('normalTail', 'Normal probability below −3', () => normalCdf(-3)),
      fromR('normalQuantile', 'Normal 97.5% point', () => normalQuantile(0.975)),
    ],
  },
  {
    title: 'Target and sigma, from subgroups 1–20',
    source: SAMPLE,
    cases: [
      fromR('target', 'Target', () => estimate({}).target),
      fromR(
        'excluding',
        'Target, excluding 3 and 7',
        () =>
          estimate({
            exclude: {
              rows: [
                [2, 2],
                [6, 6],
              ],
            },
          }).target,
      ),
      fromR('range', 'Sigma by average range', () => sigma('range')),
      fromR('sd', 'Sigma by average standard deviation', () => sigma('sd')),
      fromR('pooled', 'Sigma, pooled', () => sigma('pooled')),
      fromR('overall', 'Sigma, overall', () => sigma('overall')),
      fromR('movingRange', 'Sigma by moving range, first column', () => sigma('moving-range', ['A'])),
    ],
  },
  {
    title: 'CUSUM: target 67, sigma 8, k = 0.5, h = 5',
    source: SAMPLE,
    cases: [
      fromR('lastUpper', 'Upper sum at subgroup 30', () => sums().upper?.[LAST] ?? NaN),
      fromR('leastLower', 'Lowest lower sum', () => Math.min(...(sums().lower ?? []))),
      fromR('signal', 'First upward signal', () => sums().signal.indexOf(SIGNAL_UPPER) + 1),
      fromR('began', 'Where that shift began', () => chart().shifts[0].startedAt),
      fromR('newMean', 'Its new mean', () => chart().shifts[0].newMean),
      fromR('headStart', 'First upper sum, head start 2.5', () => sums({ headStart: 2.5 }).upper?.[0] ?? NaN),
      fromR('firLimit', 'Third FIR limit', () => sums({ limits: 'fir' }).limit[2]),
      fromR('mfirLimit', 'Third MFIR limit', () => sums({ limits: 'mfir' }).limit[2]),
      fromR('gfirLimit', 'Third GFIR limit', () => sums({ limits: 'gfir' }).limit[2]),
      fromR('maskSum', 'V-mask: sum at subgroup 30', () => mask().cusum[LAST]),
      fromR('maskCrossings', 'V-mask: points beyond its arms', () => mask().mask.crossings.length),
    ],
  },
  {
    title: 'Companion charts, runs tests and capability',
    source: SAMPLE,
    cases: [
      fromR('ewma', 'EWMA at subgroup 30, λ = 0.2', () => limits('ewma').value[LAST]),
      fromR('ewmaLimit', 'Third upper EWMA limit', () => limits('ewma').ucl[2]),
      fromR('xbarSignals', 'Signals on the X-bar chart', () => limits('xbar').signal.filter(Boolean).length),
      fromR('rangeLimit', 'Upper limit of the range chart', () => limits('range').ucl[0]),
      fromR('sdLimit', 'Upper limit of the s chart', () => limits('sd').ucl[0]),
      fromR('scaleSum', 'Highest scale CUSUM', () => Math.max(...(sums({ kind: 'scale' }).upper ?? []))),
      fromR('eightOnOneSide', 'First run of eight on one side', firstOfEightOnOneSide),
      fromR('cpk', 'Cpk, specification 40 to 100', () => capability().cpk ?? NaN),
      fromR('pp', 'Pp, specification 40 to 100', () => capability().pp ?? NaN),
    ],
  },
];

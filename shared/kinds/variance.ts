import { figure } from '../phrases';
import { ONE_SIDED_PARAMETERS, type KindDefinition } from './definition';

export const variance = {
  name: 'Variance CUSUM',
  purpose: 'Finds a small, lasting change of precision within subgroups soonest.',
  group: 'spread',
  model: 'normal',
  needs: { size: 'several', spread: 'sd' },
  watches: 'sigma',
  shape: 'sums',
  plotted: { name: 'Cumulative sum of s²/σ²', short: 'CUSUM', unit: null },
  parameters: ONE_SIDED_PARAMETERS,
  sums: { unit: 'σ²', kHint: 'What is taken off each s²/σ²' },
  aim: {
    name: 'Ratio of sigmas to detect',
    inControl: () => 1,
    usual: ({ sides }) => (sides === 'lower' ? 0.5 : 1.5),
    k: (_scheme, ratio) => (ratio === 1 ? 1 : Number(figure((2 * Math.log(ratio)) / (1 - ratio ** -2)))),
  },
  defaults: { sides: 'upper' },
  options: ['designsK', 'levelStatistics', 'transform'],
} as const satisfies KindDefinition;

import { NORMAL_OPTIONS, TABULAR_PARAMETERS, type KindDefinition } from './definition';

const ofSpread = {
  group: 'spread',
  model: 'normal',
  watches: 'sigma',
  options: [...NORMAL_OPTIONS.filter((option) => option !== 'runsTests'), 'companion'],
} as const;
const withLimits = { ...ofSpread, shape: 'limits', parameters: ['width'] } as const;

export const range = {
  ...withLimits,
  name: 'Range',
  purpose: 'Finds a large loss of precision within small subgroups.',
  needs: { size: 'several', spread: 'range' },
  plotted: { name: 'Range', short: 'R', unit: 'results' },
} as const satisfies KindDefinition;

export const sd = {
  ...withLimits,
  name: 'Standard deviation',
  purpose: 'Finds a large loss of precision within subgroups of any size.',
  needs: { size: 'several', spread: 'sd' },
  plotted: { name: 'Standard deviation', short: 'SD', unit: 'results' },
} as const satisfies KindDefinition;

export const movingRange = {
  ...withLimits,
  name: 'Moving range',
  purpose: 'Finds a large jump from one single result to the next.',
  needs: { size: 'one' },
  plotted: { name: 'Moving range', short: 'MR', unit: 'results' },
} as const satisfies KindDefinition;

export const scale = {
  ...ofSpread,
  name: 'Scale CUSUM',
  purpose: 'Finds a small, lasting change in the scatter about the target.',
  needs: { size: 'any' },
  shape: 'sums',
  plotted: { name: 'Scale CUSUM', short: 'Scale', unit: null },
  parameters: TABULAR_PARAMETERS,
  sums: { unit: 'standard errors', kHint: 'Half the shift to detect' },
} as const satisfies KindDefinition;

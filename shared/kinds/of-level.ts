import { NORMAL_OPTIONS, TABULAR_PARAMETERS, type KindDefinition } from './definition';

const ofLevel = { group: 'level', model: 'normal', needs: { size: 'any' }, watches: 'mean' } as const;

export const cusum = {
  ...ofLevel,
  name: 'CUSUM',
  purpose: 'Finds a small, lasting shift of the mean soonest.',
  shape: 'sums',
  plotted: { name: 'Cumulative sum', short: 'CUSUM', unit: 'standard errors' },
  parameters: TABULAR_PARAMETERS,
  sums: { unit: 'standard errors', kHint: 'Half the shift to detect' },
  options: [
    ...NORMAL_OPTIONS,
    'companion',
    'dataUnits',
    'designsK',
    'sasTable',
    'shifts',
    'startUpComparison',
  ],
} as const satisfies KindDefinition;

export const vmask = {
  ...cusum,
  name: 'V-mask CUSUM',
  purpose: 'Signals as the CUSUM does, drawn as one running sum with a mask.',
  shape: 'mask',
  parameters: ['k', 'h'],
  options: [...NORMAL_OPTIONS, 'dataUnits', 'designsK', 'sasTable', 'shifts'],
} as const satisfies KindDefinition;

export const ewma = {
  ...ofLevel,
  name: 'EWMA',
  purpose: 'Follows a slow drift of the mean, in the units of the results.',
  shape: 'limits',
  plotted: { name: 'EWMA', unit: 'results', isSmoothed: true },
  parameters: ['lambda', 'width', 'ewmaLimits'],
  options: [...NORMAL_OPTIONS, 'companion'],
} as const satisfies KindDefinition;

export const xbar = {
  ...ofLevel,
  name: 'X-bar',
  ofIndividuals: { name: 'Individuals', plotted: 'Result' },
  schemeName: 'Shewhart',
  purpose: 'The Shewhart or Levey–Jennings chart: finds a large error at once.',
  shape: 'limits',
  plotted: { name: 'Mean', unit: 'results', isMean: true },
  parameters: ['width'],
  options: [...NORMAL_OPTIONS, 'companion'],
} as const satisfies KindDefinition;

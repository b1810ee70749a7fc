import type { KindDefinition } from './definition';

export const selfStarting = {
  name: 'Self-starting CUSUM',
  purpose: 'Needs no target or sigma: judges each result by those before it. Act on a signal at once.',
  group: 'new-lot',
  model: 'learnt',
  needs: { size: 'one' },
  watches: 'mean',
  shape: 'sums',
  plotted: { name: 'Cumulative sum', short: 'CUSUM', unit: 'standard errors' },
  parameters: ['k', 'h', 'sides'],
  sums: { unit: 'standard errors', kHint: 'Half the shift to detect' },
  afterSignal:
    'Act on a signal of the self-starting CUSUM at once. It learns its target from the results, so it can fall quiet while a shift goes on.',
  options: ['designsK', 'levelStatistics', 'shifts', 'transform'],
} as const satisfies KindDefinition;

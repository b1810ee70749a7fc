import type { KindDefinition } from './definition';

export const relativeRange = {
  name: 'Relative range',
  purpose: 'Watches the precision of duplicates whose samples differ in level.',
  group: 'duplicates',
  model: 'duplicates',
  needs: { size: 'several', spread: 'range' },
  watches: 'sigma',
  shape: 'limits',
  plotted: { name: 'Relative range', short: 'r', unit: '%', isValue: true },
  parameters: ['width'],
  options: ['warningLimits'],
} as const satisfies KindDefinition;

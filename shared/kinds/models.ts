/** What "in control" means for some kinds of chart: what a stage is given or estimates, and what a point is. */
export interface ModelDefinition {
  /** What a point's value is called, where it is not the mean of its results. */
  value?: string;
  target: { name: string; hint?: string };
  /** What the target is measured in. It carries over to another model only if this is the same. */
  targetIn: 'results' | 'rate' | 'proportion' | '%';
  /** The values of a standard that it uses. The others follow from those, or from the data. */
  given: readonly ('target' | 'sigma')[];
  /** What a count is out of, and what is assumed where nothing is named. */
  outOf?: { name: string; hint: string; none: string };
}

const DEFINITIONS = {
  normal: { target: { name: 'Target' }, targetIn: 'results', given: ['target', 'sigma'] },
  learnt: { target: { name: 'Mean so far' }, targetIn: 'results', given: [] },
  events: {
    value: 'Rate',
    target: { name: 'Rate in control', hint: 'The mean count in one sample, or in one unit of exposure.' },
    targetIn: 'rate',
    given: ['target'],
    outOf: { name: 'Exposure', hint: 'The area, volume or time of each count.', none: 'The same for all' },
  },
  failures: {
    value: 'Proportion',
    target: { name: 'Proportion in control', hint: 'Between 0 and 1: 0.05 is 5%.' },
    targetIn: 'proportion',
    given: ['target'],
    outOf: { name: 'Out of', hint: 'How many were tested.', none: 'One each: pass or fail' },
  },
  duplicates: {
    value: 'Relative range',
    target: { name: 'Mean relative range', hint: 'In percent of each sample’s mean.' },
    targetIn: '%',
    given: ['target'],
  },
} as const satisfies Record<string, ModelDefinition>;

export type Model = keyof typeof DEFINITIONS;
export const MODELS: Record<Model, ModelDefinition> = DEFINITIONS;

import type { Scheme } from '../schema/scheme';
import type { Model } from './models';

export type Parameter = Exclude<keyof Scheme, 'kind'>;

/** What a user may have, by which the list of kinds is grouped. */
export const DATA_GROUPS = {
  level: 'Measured results: their level',
  spread: 'Measured results: their spread',
  'new-lot': 'A new lot or a short series',
  duplicates: 'Duplicates of different samples',
  events: 'Counts, such as colonies or particles',
  failures: 'Failures out of a number tested',
} as const;

export type KindOption =
  /** It can be stacked under another chart of the same model. */
  | 'companion'
  /** Its sums, k and h can be in data units. */
  | 'dataUnits'
  /** A design finds its k from the shift to detect. */
  | 'designsK'
  /** The results are of one material, so that their mean, CV, bias, change points and capability mean something. */
  | 'levelStatistics'
  | 'runsTests'
  /** A SAS LIMITS= table can hold its scheme. */
  | 'sasTable'
  /** Each signal tells when a shift began, and the level since. */
  | 'shifts'
  | 'startUpComparison'
  | 'transform'
  /** Warning limits belong to its method, and are drawn whatever the format. A point above the upper one warns. */
  | 'warningLimits';

/** Where such warning limits lie, in standard errors from the centre. */
export const WARNING_SIGMAS = 2;

export interface Plotted {
  name: string;
  /** For an axis with little room. */
  short?: string;
  /** `results` is the unit of the data. */
  unit: 'results' | 'standard errors' | 'counts' | '%' | null;
  /** The subgroup's mean itself, which has zones and shows the runs tests. */
  isMean?: true;
  /** A point's own value, where that is not a mean: see `ModelDefinition.value`. */
  isValue?: true;
  /** Each value carries on from the last, so that its limits are a curve and not steps. */
  isSmoothed?: true;
}

/** For a one-sided CUSUM whose k follows from what it is to detect. */
export interface Aim {
  name: string;
  /** What `detect` would be in control. */
  inControl: (scheme: Scheme) => number;
  /** A value to begin with. */
  usual: (scheme: Scheme) => number;
  k: (scheme: Scheme, detect: number) => number;
}

/** All that is said and decided about a kind of chart. Its numerics are in `electron/engine/kinds/`. */
export interface KindDefinition {
  name: string;
  /** Where every subgroup is one result. */
  ofIndividuals?: { name: string; plotted: string };
  /** Where there is no data, as in a study of run lengths. */
  schemeName?: string;
  /** One line, shown with the list of kinds. */
  purpose: string;
  group: keyof typeof DATA_GROUPS;
  model: Model;
  /** The subgroups that it takes, and the column that summarised data must then have. */
  needs: { size: 'any' | 'one' | 'several'; spread?: 'range' | 'sd' };
  watches: 'mean' | 'sigma' | 'rate';
  shape: 'sums' | 'mask' | 'limits';
  plotted: Plotted;
  parameters: readonly Parameter[];
  /** Of k and h, if it has them, and what k is. */
  sums?: { unit: string; kHint: string };
  aim?: Aim;
  /** What the user must know once it has signalled. */
  afterSignal?: string;
  /** Where they are not those of the schema. */
  defaults?: Partial<Scheme>;
  options: readonly KindOption[];
}

export const TABULAR_PARAMETERS = [
  'k',
  'h',
  'headStart',
  'sides',
  'restart',
  'limits',
  'z',
  'psi',
  'holdFirst',
] as const;

export const ONE_SIDED_PARAMETERS = ['k', 'h', 'headStart', 'sides', 'restart', 'detect'] as const;

/** What applies to any chart of results that have a target and a sigma. */
export const NORMAL_OPTIONS = ['levelStatistics', 'runsTests', 'transform'] as const;

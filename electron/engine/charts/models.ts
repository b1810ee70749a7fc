import type { Model } from '@shared/kinds/models';
import { Refusal } from '@shared/refusal';
import { d2, d3 } from '../numerics/chart-constants';
import { readEvents, readFailures } from './counts';
import { readDuplicates, usualReplicates } from './duplicates';
import { learntValues } from './learnt-values';
import { ratioValues, type RatioLaw } from './ratios';
import type { Reading } from './result-cells';
import { stageValues, type Sources, type StageValues } from './stage-values';
import type { Subgroups } from './subgroups';
import { transformed } from './transformed';

/** How the kinds of one model read their cells, and come by each stage's target and sigma. */
export interface ModelNumerics {
  read: (reading: Reading) => Subgroups;
  values: (sources: Sources) => StageValues;
  /** `values` also fills in each point's z, which does not come from the stage's target and sigma. */
  scoresItself?: true;
}

/** A baseline with no count at all is taken to have half of one, or it could give no limits. */
const LEAST_COUNT = 0.5;

function aboveZero(target: number, name: string): number {
  if (target > 0) return target;
  throw new Refusal(`The ${name} must be greater than 0, not ${target}.`);
}

const EVENTS: RatioLaw = {
  estimate: (count, exposure) => Math.max(count, LEAST_COUNT) / exposure,
  sigmaAt: (rate) => Math.sqrt(aboveZero(rate, 'rate in control')),
};

const FAILURES: RatioLaw = {
  estimate: (failed, tested) => Math.min(Math.max(failed, LEAST_COUNT), tested - LEAST_COUNT) / tested,
  sigmaAt(proportion) {
    if (proportion > 0 && proportion < 1) return Math.sqrt(proportion * (1 - proportion));
    throw new Refusal(`The proportion in control must be between 0 and 1, not ${proportion}: 0.05 is 5%.`);
  },
};

const DUPLICATES: RatioLaw = {
  estimate: (ranges, size) => (ranges > 0 ? ranges / size : null),
  sigmaAt(range, data) {
    const replicates = usualReplicates(data);
    return (aboveZero(range, 'mean relative range') * d3(replicates)) / d2(replicates);
  },
};

export const COUNT_LAWS: Partial<Record<Model, RatioLaw>> = { events: EVENTS, failures: FAILURES };

export const MODEL_NUMERICS: Record<Model, ModelNumerics> = {
  normal: { read: transformed, values: stageValues },
  learnt: { read: transformed, values: learntValues, scoresItself: true },
  events: { read: readEvents, values: (sources) => ratioValues(sources, EVENTS) },
  failures: { read: readFailures, values: (sources) => ratioValues(sources, FAILURES) },
  duplicates: { read: readDuplicates, values: (sources) => ratioValues(sources, DUPLICATES) },
};

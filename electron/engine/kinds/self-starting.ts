import type { SchemeOf } from '@shared/kinds/kinds';
import { OutOfReach } from '../chains/effort';
import { Learner } from '../numerics/learner';
import { tabularCusum } from '../panels/tabular-cusum';
import type { Detector, KindNumerics } from './definition';
import { cusum } from './of-level';
import { PLAIN, sumsDetector, withSome, type Tabular } from './tabular';

type Own = SchemeOf<'self-starting'>;

/** The results in control that a simulated chart has seen when its run begins. */
const LEARNS_FROM = 20;

const asTabular = ({ k, h, sides }: Own): Tabular => ({ ...PLAIN, k, h, sides });
const ordinary = withSome(cusum.runLengths, asTabular);

function detector(scheme: Own): Detector {
  let learner = new Learner();
  const sums = sumsDetector(asTabular(scheme), true, ({ z }) => learner.score(z));
  return {
    reset() {
      learner = new Learner();
      sums.reset();
    },
    signals(sample) {
      const signals = learner.count >= LEARNS_FROM && sums.signals(sample);
      learner.learn(sample.z);
      return signals;
    },
  };
}

export const selfStarting: KindNumerics<Own> = {
  panel: (charted, { kind }) => tabularCusum(charted, kind, charted.points.z, false),
  runLengths: {
    ...ordinary,
    exact(scheme, process, ...rest) {
      if (process.mean === 0 && process.sd === 1) return ordinary.exact(scheme, process, ...rest);
      throw new OutOfReach(
        `How soon a shift is found depends on how many results came before it. A simulation gives it after ${LEARNS_FROM}.`,
      );
    },
    simulated: { detector, memory: ordinary.simulated.memory, learnsFrom: LEARNS_FROM, work: 300 },
  },
};

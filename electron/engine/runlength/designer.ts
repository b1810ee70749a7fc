import type { Design, DesignRequest } from '@shared/ipc/design-channels';
import { KINDS } from '@shared/kinds/kinds';
import { parseOrRefuse } from '@shared/refusal';
import { arlText, chanceText, lengthText, samplesText, schemeName } from '@shared/wording/run-length-wording';
import { effective } from '@shared/results/run-lengths';
import { arl0Schema, shiftSchema, studySchema } from '@shared/schema/study';
import { figure } from '@shared/phrases';
import { runLengthsOf } from '../kinds/kinds';
import { rounded, tuned } from './design';
import { ifInReach } from '../chains/effort';
import { LEAST_SIGMA_SHIFT } from '../chains/process';
import { boundedArl, runLength, zeroState } from './run-length';
import { studyResults } from './study-results';

const HOURS_A_DAY = 24;
const FIRST_SAMPLES = 20;

function duration(hours: number): string {
  return hours < 2 * HOURS_A_DAY ? `${figure(hours, 2)} hours` : `${figure(hours / HOURS_A_DAY, 3)} days`;
}

/** The scheme that meets a user's wishes, and what it will do, in words. */
export function designFor(wish: DesignRequest): Design {
  const { size, hoursApart, byTime } = wish;
  const arl0 = parseOrRefuse(arl0Schema, byTime ? (wish.days * HOURS_A_DAY) / hoursApart : wish.arl0);
  const inSigmas = parseOrRefuse(shiftSchema, wish.inDataUnits ? wish.shift / wish.sigma : wish.shift);
  const asked = effective(wish.scheme);
  const shiftOf = KINDS[asked.kind].watches === 'sigma' ? 'sigma' : 'mean';
  const shift = asked.sides === 'lower' ? -inSigmas : inSigmas;
  const aimed = { ...asked, ...runLengthsOf(asked.kind).toDetect?.(shift, size) };
  const scheme = rounded(tuned({ ...aimed, k: Number(figure(aimed.k)) }, arl0, size));
  const [inControl, moved] = [0, shift].map((at) => runLength(scheme, at, { ...zeroState(size), shiftOf }));
  const [quiet, quick] = [inControl, moved].map(boundedArl);
  const { method } = inControl;
  const inTime = (samples: number): string => (byTime ? ` (${duration(samples * hoursApart)})` : '');
  const nineInTen = ifInReach(() => moved.quantile(0.9));
  const sentences = [
    `In control, a false alarm comes every ${arlText({ arl: quiet, method })} samples on average${inTime(quiet)}.`,
    `A ${shiftOf === 'mean' ? 'shift' : 'change in sigma'} of ${figure(inSigmas, 3)} σ is signalled after ${lengthText(quick)} samples on average${inTime(quick)}` +
      (nineInTen === null ? '.' : `. Nine times in ten it takes at most ${samplesText(nineInTen)}.`),
    `The chance of a false alarm in the first ${FIRST_SAMPLES} samples is ${chanceText(inControl.by(FIRST_SAMPLES))}.`,
  ];
  const shifts = [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3]
    .map((multiple) => Number(figure(multiple * shift, 3)))
    .filter((at) => shiftSchema.safeParse(at).success && (shiftOf === 'mean' || at >= LEAST_SIGMA_SHIFT));
  const inUse = wish.inUse && schemeName(wish.inUse) !== schemeName(scheme) ? [effective(wish.inUse)] : [];
  const study = studySchema.parse({
    id: 'design',
    name: 'Designed scheme',
    schemes: [scheme, ...inUse],
    size,
    shifts,
    shiftOf,
  });
  return { scheme, method, sentences, study, results: studyResults(study) };
}

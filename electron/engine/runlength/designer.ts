import type { Design, DesignRequest } from '@shared/ipc/design-channels';
import { KINDS } from '@shared/kinds/kinds';
import { canShift, effective } from '@shared/kinds/schemes';
import { parseOrRefuse } from '@shared/refusal';
import type { Scheme } from '@shared/schema/scheme';
import {
  arlText,
  chanceText,
  lengthText,
  samplesText,
  schemeName,
  shiftedRateText,
} from '@shared/wording/run-length-wording';
import { arl0Schema, shiftSchema, studySchema } from '@shared/schema/study';
import { figure } from '@shared/phrases';
import type { Distribution } from '../chains/distribution';
import { runLengthsOf } from '../kinds/kinds';
import { rounded, tuned } from './design';
import { ifInReach } from '../chains/effort';
import { boundedArl, runLength, zeroState } from './run-length';
import { studyResults } from './study-results';

const HOURS_A_DAY = 24;
const FIRST_SAMPLES = 20;

function duration(hours: number): string {
  return hours < 2 * HOURS_A_DAY ? `${figure(hours, 2)} hours` : `${figure(hours / HOURS_A_DAY, 3)} days`;
}

function shiftSentence(
  { scheme, shift, inTime }: { scheme: Scheme; shift: number; inTime: (samples: number) => string },
  moved: Distribution,
): string {
  const quick = boundedArl(moved);
  const nineInTen = ifInReach(() => moved.quantile(0.9));
  const change = {
    mean: `shift of ${figure(Math.abs(shift), 3)} σ`,
    sigma: `change in sigma of ${figure(Math.abs(shift), 3)} σ`,
    rate: shiftedRateText(scheme, shift),
  }[KINDS[scheme.kind].watches];
  return (
    `A ${change} is signalled after ${lengthText(quick)} samples on average${inTime(quick)}` +
    (nineInTen === null ? '.' : `. Nine times in ten it takes at most ${samplesText(nineInTen)}.`)
  );
}

/** The scheme with its k for the shift that matters. For counts, or a kind with an aim, the scheme itself says what that is. */
function aimedAt(wish: DesignRequest, size: number): { aimed: Scheme; shift: number } {
  const asked = effective(wish.scheme);
  const { designShift, toDetect } = runLengthsOf(asked.kind);
  const { aim, watches } = KINDS[asked.kind];
  if (aim || watches === 'rate') return { aimed: asked, shift: designShift(asked, size) };
  const inSigmas = parseOrRefuse(shiftSchema, wish.inDataUnits ? wish.shift / wish.sigma : wish.shift);
  const shift = asked.sides === 'lower' ? -inSigmas : inSigmas;
  const aimed = { ...asked, ...toDetect?.(shift, size, asked) };
  return { aimed: toDetect ? { ...aimed, k: Number(figure(aimed.k)) } : aimed, shift };
}

/** The scheme that meets a user's wishes, and what it will do, in words. */
export function designFor(wish: DesignRequest): Design {
  const { hoursApart, byTime } = wish;
  const shiftOf = KINDS[wish.scheme.kind].watches;
  const size = shiftOf === 'rate' ? 1 : wish.size;
  const arl0 = parseOrRefuse(arl0Schema, byTime ? (wish.days * HOURS_A_DAY) / hoursApart : wish.arl0);
  const { aimed, shift } = aimedAt(wish, size);
  const scheme = rounded(tuned(aimed, arl0, size));
  const conditions = { ...zeroState(size), shiftOf };
  const inControl = runLength(scheme, 0, conditions);
  const moved = ifInReach(() => runLength(scheme, shift, conditions));
  const quiet = boundedArl(inControl);
  const { method } = inControl;
  const inTime = (samples: number): string => (byTime ? ` (${duration(samples * hoursApart)})` : '');
  const jumps =
    shiftOf === 'rate'
      ? ` Counts are whole, so the ARL jumps: this is the first to reach ${figure(arl0, 4)}.`
      : '';
  const sentences = [
    `In control, a false alarm comes every ${arlText({ arl: quiet, method })} samples on average${inTime(quiet)}.${jumps}`,
    moved
      ? shiftSentence({ scheme, shift, inTime }, moved)
      : 'How soon a shift is signalled has no formula here. A simulation gives it.',
    `The chance of a false alarm in the first ${FIRST_SAMPLES} samples is ${chanceText(inControl.by(FIRST_SAMPLES))}.`,
  ];
  const shifts = [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3]
    .map((multiple) => Number(figure(multiple * shift, shiftOf === 'rate' ? 7 : 3)))
    .filter((at) => shiftSchema.safeParse(at).success && canShift(scheme, at));
  const { inUse } = wish;
  const isComparable = inUse && (KINDS[inUse.kind].watches === 'rate') === (shiftOf === 'rate');
  const others = isComparable && schemeName(inUse) !== schemeName(scheme) ? [effective(inUse)] : [];
  const study = studySchema.parse({
    id: 'design',
    name: 'Designed scheme',
    schemes: [scheme, ...others],
    size,
    shifts,
    shiftOf,
  });
  return { scheme, method, sentences, study, results: studyResults(study) };
}

import { KINDS } from '@shared/kinds/kinds';
import { canShift, effective } from '@shared/kinds/schemes';
import { figure } from '@shared/phrases';
import type { Scheme } from '@shared/schema/scheme';
import type { NewStudy } from '../design-state.svelte';

export interface Preset {
  detail: string;
  study: NewStudy;
}

const UP_TO_TWO = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2];
const UP_TO_FOUR = [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4];

export const PRESETS: Preset[] = [
  {
    detail: 'h = 4, h = 5 and Shewhart, as entered, over shifts 0 to 4',
    study: {
      name: 'CUSUM against Shewhart',
      schemes: [{ h: 4 }, { h: 5 }, { kind: 'xbar' }],
      shifts: UP_TO_FOUR,
    },
  },
  {
    detail: 'Constant, FIR, MFIR and GFIR at an in-control ARL of 500, over shifts 0 to 2',
    study: {
      name: 'Start-up limits',
      schemes: [{ limits: 'constant' }, { limits: 'fir' }, { limits: 'mfir' }, { limits: 'gfir' }],
      tunedTo: 500,
      shifts: UP_TO_TWO,
    },
  },
  {
    detail: 'CUSUM, EWMA and Shewhart at an in-control ARL of 370, over shifts 0 to 4',
    study: {
      name: 'Three charts, one false-alarm rate',
      schemes: [{ kind: 'cusum' }, { kind: 'ewma' }, { kind: 'xbar' }],
      tunedTo: 370,
      shifts: UP_TO_FOUR,
    },
  },
];

/** A study of one chart's scheme, at shifts towards the side that it watches. */
export function studyOfScheme(
  name: string,
  { scheme, size }: { scheme: Scheme; size: number | null },
): NewStudy {
  const shiftOf = KINDS[scheme.kind].watches;
  const downwards = shiftOf === 'mean' ? -1 : -0.4;
  const toRate = shiftOf === 'rate' && scheme.detect !== null ? scheme.detect / scheme.rate - 1 : null;
  const towards = toRate ?? (scheme.sides === 'lower' ? downwards : 1);
  const shifts = UP_TO_TWO.map((shift) => Number(figure(towards * shift, 3)) || 0).filter((shift) =>
    canShift(scheme, shift),
  );
  return {
    name: `Scheme of ${name}`.slice(0, 200),
    schemes: [effective(scheme)],
    size: size ?? 1,
    shiftOf,
    shifts,
  };
}

import { MS_PER_DAY } from '@shared/table';
import { randomLcg, randomNormal } from 'd3-random';

interface Analyte {
  name: string;
  unit: string;
  /** At levels 1 and 2, for the first lot. */
  means: [number, number];
  cv: number;
  decimals: number;
  allowableError: number;
}

export interface ControlTarget {
  analyte: Analyte;
  level: number;
  lot: string;
  mean: number;
  sd: number;
}

const analyte = (
  name: string,
  unit: string,
  means: [number, number],
  cv: number,
  decimals: number,
  allowableError: number,
): Analyte => ({ name, unit, means, cv, decimals, allowableError });

/** Invented, like the results: of a plausible size, and no one's real targets or allowable errors. */
const ANALYTES = [
  analyte('Albumin', 'g/L', [28, 44], 2.2, 1, 9),
  analyte('ALT', 'U/L', [42, 128], 3.5, 1, 16),
  analyte('Bilirubin', 'µmol/L', [17, 78], 4, 1, 20),
  analyte('Calcium', 'mmol/L', [2.1, 3.05], 1.8, 3, 7),
  analyte('Chloride', 'mmol/L', [92, 114], 1.3, 1, 5),
  analyte('Cholesterol', 'mmol/L', [3.4, 6.6], 2, 2, 10),
  analyte('Creatinine', 'µmol/L', [84, 370], 2.8, 1, 12),
  analyte('Glucose', 'mmol/L', [4.9, 14.6], 2.1, 2, 9),
  analyte('Potassium', 'mmol/L', [3.7, 6.2], 1.5, 2, 6),
  analyte('Protein', 'g/L', [48, 72], 1.9, 1, 8),
  analyte('Sodium', 'mmol/L', [126, 152], 0.9, 1, 3.5),
  analyte('Urea', 'mmol/L', [5.6, 17.5], 2.9, 2, 11),
];
const LEVELS = [1, 2];
const LOTS = [
  { lot: 'C2041', times: 1 },
  { lot: 'C2117', times: 1.03 },
];
const DAYS = 92;
const DAYS_OF_NEW_LOT = 40;
const SEED = 7;
/** A maker's SD allows for many instruments, so one instrument's results spread less. */
const OWN_SPREAD = 0.8;
/** In σ, from the last day back: a shift that the CUSUM finds and that breaks none of Westgard's rules. */
const SLIGHT_SHIFT = [1.6, 0.9, 1.5, 1.8, -0.2, 1.7, 1.4, 0.8, 1.6];
const MS_PER_MINUTE = 60_000;
const FIRST_MINUTE = 7 * 60 + 10;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export const CLINICAL_TARGETS: ControlTarget[] = ANALYTES.flatMap((each) =>
  LEVELS.flatMap((level) =>
    LOTS.map(({ lot, times }) => {
      const mean = rounded(each.means[level - 1] * times, each.decimals);
      return { analyte: each, level, lot, mean, sd: rounded((mean * each.cv) / 100, each.decimals + 1) };
    }),
  ),
);

/** A result in σ from its target: noise, but for three things that go wrong. */
function deviation({ analyte: { name }, level }: ControlTarget, daysAgo: number, noise: number): number {
  if (name === 'Glucose' && daysAgo === 0) return level === 1 ? 2.3 : 2.6;
  if (name === 'Potassium' && level === 1 && daysAgo === 33) return -3.8;
  if (name === 'Calcium' && level === 2 && daysAgo < SLIGHT_SHIFT.length) return SLIGHT_SHIFT[daysAgo];
  return OWN_SPREAD * noise;
}

export interface ControlResult {
  time: number;
  target: ControlTarget;
  value: number;
}

/** One run of every analyte each morning for three months, up to the day that begins at `lastDay`. */
export function clinicalResults(lastDay: number): ControlResult[] {
  const noise = randomNormal.source(randomLcg(SEED))();
  const results: ControlResult[] = [];
  for (let daysAgo = DAYS - 1; daysAgo >= 0; daysAgo--) {
    const { lot } = LOTS[daysAgo < DAYS_OF_NEW_LOT ? 1 : 0];
    const inUse = CLINICAL_TARGETS.filter((target) => target.lot === lot);
    for (const [place, target] of inUse.entries()) {
      const time = lastDay - daysAgo * MS_PER_DAY + (FIRST_MINUTE + place) * MS_PER_MINUTE;
      const value = target.mean + target.sd * deviation(target, daysAgo, noise());
      results.push({ time, target, value: rounded(value, target.analyte.decimals) });
    }
  }
  return results;
}

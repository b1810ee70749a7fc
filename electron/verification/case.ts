import { r, spc, values } from './expected.json';

export interface Case {
  name: string;
  expected: number | string;
  /** Computes it now, with the code that the charts use. */
  obtain: () => number | string;
  /** Relative; 0 for a count or a text. */
  tolerance: number;
}

export interface CaseGroup {
  title: string;
  source: string;
  cases: Case[];
}

export const BASE_R = `R ${r}`;
export const R_SPC = `R ${r} with the package spc ${spc}`;

/** A case whose expected value build/verification-values.R computed. */
export function fromR(key: keyof typeof values, name: string, obtain: () => number, tolerance = 1e-7): Case {
  const expected = values[key];
  return { name, expected, obtain, tolerance: Number.isInteger(expected) ? 0 : tolerance };
}

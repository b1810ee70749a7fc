/** Lab data is rounded, so exact ties happen; rounding error in the arithmetic must not decide them. */
export const TIE = 1e-9;

/** The largest magnitude of a result or parameter. Squares and sums of such numbers stay finite. */
export const LARGEST = 1e100;

/** Strictly past a positive limit: a value within 1e-9 (relative) of it is on it. */
export function isBeyond(value: number, limit: number): boolean {
  return value > limit * (1 + TIE);
}

const NINES = /^-?(9{3,}(\.9+)?|99\.99+)$|^-99(\.9)?$/;
/** How many times the largest other result a code must be, so that a real 999 among 990s passes. */
const FAR = 3;

/** The arithmetic spares writing out every number of a long column. */
const isNines = (value: number): boolean =>
  (Math.abs(value) >= 2 ** 31 || (Math.abs(value) | 0) % 100 === 99) && NINES.test(String(value));

/** The rows with a number such as -9999 that is unlike the column's results. Instruments write these for "no result". */
export function noResultCodes(values: Float64Array): number[] {
  const nines: number[] = [];
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Math.abs(value) >= 99 && isNines(value)) nines.push(row);
    else {
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  if (least > most) return [];
  const largest = Math.max(-least, most);
  return nines.filter((row) => Math.abs(values[row]) > FAR * largest || (values[row] < 0 && least >= 0));
}

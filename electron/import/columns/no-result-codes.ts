const NINES = /^-?(9{3,}(\.9+)?|99\.99+)$|^-99(\.9)?$/;
/** How many times the largest other result a positive code must be, so that a real 999 among 990s passes. */
const FAR = 3;

/** The rows with a number such as -9999 that is unlike the column's results. Instruments write these for "no result". */
export function noResultCodes(values: Float64Array): number[] {
  const nines: number[] = [];
  let [least, most] = [Infinity, -Infinity];
  values.forEach((value, row) => {
    if (Math.floor(Math.abs(value)) % 100 === 99 && NINES.test(String(value))) nines.push(row);
    else if (!Number.isNaN(value)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  });
  if (least > most) return [];
  const largest = Math.max(-least, most);
  return nines.filter((row) => Math.abs(values[row]) > FAR * largest || (values[row] < 0 && least >= 0));
}

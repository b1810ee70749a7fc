import { bisector } from 'd3-array';
import { Refusal } from '../refusal';

/** Inclusive ranges of subgroup numbers or row identities: "1-15,18" is [[1, 15], [18, 18]]. */
export type Ranges = [first: number, last: number][];

const byLast = bisector((range: Ranges[number]) => range[1]).left;

/** Sorted, with ranges that touch or overlap joined. */
export function tidyRanges(ranges: Ranges): Ranges {
  const tidy: Ranges = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = tidy.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else tidy.push([first, last]);
  }
  return tidy;
}

/** Reads "1-15, 18". */
export function parseRanges(typed: string): Ranges {
  const parts = typed.replace(/\s*[-–]\s*/g, '-').split(/[,;\s]+/);
  return tidyRanges(
    parts.filter(Boolean).map((part) => {
      const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
      if (!(Number(first) >= 1 && Number(last) >= Number(first))) {
        throw new Refusal(`"${part}" is not a subgroup number or a rising range such as 1-15.`);
      }
      return [Number(first), Number(last)];
    }),
  );
}

export function rangesText(ranges: Ranges): string {
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
}

/** The ranges must be tidy. */
export function inRanges(ranges: Ranges, number: number): boolean {
  const range = ranges[byLast(ranges, number)];
  return range !== undefined && range[0] <= number;
}

/** What is left of the ranges without the numbers in `removed`. */
export function withoutRanges(ranges: Ranges, removed: Ranges): Ranges {
  const holes = tidyRanges(removed);
  return tidyRanges(ranges).flatMap(([first, last]) => {
    const pieces: Ranges = [];
    let from = first;
    for (let at = byLast(holes, first); at < holes.length && holes[at][0] <= last; at++) {
      if (holes[at][0] > from) pieces.push([from, holes[at][0] - 1]);
      from = holes[at][1] + 1;
    }
    if (from <= last) pieces.push([from, last]);
    return pieces;
  });
}

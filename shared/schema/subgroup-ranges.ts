import { Refusal } from '../refusal';
import type { SubgroupRanges } from './chart-settings';

/** Sorted, with ranges that touch or overlap joined. */
export function tidyRanges(ranges: SubgroupRanges): SubgroupRanges {
  const tidy: SubgroupRanges = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = tidy.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else tidy.push([first, last]);
  }
  return tidy;
}

/** Reads "1-15, 18". */
export function parseRanges(typed: string): SubgroupRanges {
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

export function rangesText(ranges: SubgroupRanges): string {
  return ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(', ');
}

export function inRanges(ranges: SubgroupRanges, subgroup: number): boolean {
  return ranges.some(([first, last]) => first <= subgroup && subgroup <= last);
}

export function withoutSubgroup(ranges: SubgroupRanges, subgroup: number): SubgroupRanges {
  return ranges
    .flatMap(([first, last]): SubgroupRanges => [
      [first, Math.min(last, subgroup - 1)],
      [Math.max(first, subgroup + 1), last],
    ])
    .filter(([first, last]) => first <= last);
}

import { bisectLeft, range } from 'd3-array';

export type Pair = [old: number, fresh: number];

/** The unpaired rows of both tables that lie between the same two pairs, or beyond the first or the last. */
export interface Gap {
  olds: number[];
  freshes: number[];
  place: 'head' | 'inside' | 'tail';
}

/** The longest run of these pairs, given in the order of their old rows, that rises in the fresh rows too. */
export function longestRising(pairs: Pair[]): Pair[] {
  const lowestEnds: number[] = [];
  const endPairs: number[] = [];
  const previous = new Int32Array(pairs.length);
  pairs.forEach(([, fresh], at) => {
    const length = bisectLeft(lowestEnds, fresh);
    previous[at] = length > 0 ? endPairs[length - 1] : -1;
    lowestEnds[length] = fresh;
    endPairs[length] = at;
  });
  const run: Pair[] = [];
  for (let at = endPairs.at(-1) ?? -1; at >= 0; at = previous[at]) run.push(pairs[at]);
  return run.reverse();
}

/** Which old row is which fresh row, as far as that has been worked out. */
export class Matching {
  /** −1 where there is none. */
  readonly freshOf: Int32Array;
  private readonly taken: Uint8Array;
  private readonly doubted: Uint8Array;

  constructor(oldCount: number, freshCount: number) {
    this.freshOf = new Int32Array(oldCount).fill(-1);
    this.doubted = new Uint8Array(oldCount);
    this.taken = new Uint8Array(freshCount);
  }

  pair(old: number, fresh: number, isSure = true): void {
    this.freshOf[old] = fresh;
    this.taken[fresh] = 1;
    this.doubted[old] = isSure ? 0 : 1;
  }

  isFree(old: number, fresh: number): boolean {
    return this.freshOf[old] === -1 && this.taken[fresh] === 0;
  }

  doubtAll(): void {
    for (const [old] of this.pairs()) this.doubted[old] = 1;
  }

  pairs(): Pair[] {
    const olds = range(this.freshOf.length).filter((old) => this.freshOf[old] >= 0);
    return olds.map((old) => [old, this.freshOf[old]]);
  }

  /** The pairs that may be one result or two. */
  doubts(): Pair[] {
    return this.doubted.includes(1) ? this.pairs().filter(([old]) => this.doubted[old]) : [];
  }

  freeOlds(from = 0, to = this.freshOf.length): number[] {
    return range(from, to).filter((old) => this.freshOf[old] < 0);
  }

  freeFreshes(from = 0, to = this.taken.length): number[] {
    return range(from, to).filter((fresh) => !this.taken[fresh]);
  }

  /** Pairs the rows above and below each pair, for as long as they are the same. */
  extend(isSame: (old: number, fresh: number) => boolean): void {
    for (const [old, fresh] of this.pairs()) {
      for (const direction of [1, -1]) {
        for (let step = direction; this.isFree(old + step, fresh + step); step += direction) {
          if (!isSame(old + step, fresh + step)) break;
          this.pair(old + step, fresh + step);
        }
      }
    }
  }

  /** Those with free rows on both sides. There are none until something is paired. */
  gaps(): Gap[] {
    const inOrder = longestRising(this.pairs());
    if (inOrder.length === 0) return [];
    const posts: Pair[] = [[-1, -1], ...inOrder, [this.freshOf.length, this.taken.length]];
    return range(1, posts.length).flatMap((at): Gap[] => {
      const [[oldBefore, freshBefore], [oldAfter, freshAfter]] = [posts[at - 1], posts[at]];
      if (oldAfter === oldBefore + 1 || freshAfter === freshBefore + 1) return [];
      const [olds, freshes] = [
        this.freeOlds(oldBefore + 1, oldAfter),
        this.freeFreshes(freshBefore + 1, freshAfter),
      ];
      const place = at === 1 ? 'head' : at === posts.length - 1 ? 'tail' : 'inside';
      return olds.length > 0 && freshes.length > 0 ? [{ olds, freshes, place }] : [];
    });
  }
}

/** A gap's rows in the order that leads away from the pair beside it. */
export function outwards({ olds, freshes, place }: Gap): [number[], number[]] {
  return place === 'head' ? [olds.toReversed(), freshes.toReversed()] : [olds, freshes];
}

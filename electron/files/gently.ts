import { setImmediate } from 'node:timers/promises';

const LONGEST_STRETCH_MS = 8;

/** Work that yields wherever it can be interrupted. */
export type Steps<Result> = Generator<void, Result>;

export function* mapInSteps<Item, Result>(
  items: Iterable<Item>,
  map: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(map(item));
    yield;
  }
  return results;
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** Works in stretches shorter than a frame, and lets the thread's other work in between. */
export async function gently<Result>(steps: Steps<Result>): Promise<Result> {
  let began = performance.now();
  let step = steps.next();
  while (!step.done) {
    if (performance.now() - began > LONGEST_STRETCH_MS) {
      await setImmediate();
      began = performance.now();
    }
    step = steps.next();
  }
  return step.value;
}

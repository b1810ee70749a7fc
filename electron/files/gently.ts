import { setImmediate } from 'node:timers/promises';

const LONGEST_STRETCH_MS = 8;

/** Maps the items in stretches shorter than a frame, and lets the thread's other work in between. */
export async function mapGently<Item, Result>(
  items: Iterable<Item>,
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let began = performance.now();
  for (const item of items) {
    results.push(map(item));
    if (performance.now() - began < LONGEST_STRETCH_MS) continue;
    await setImmediate();
    began = performance.now();
  }
  return results;
}

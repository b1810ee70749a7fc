// Long series are slow to copy between processes, and most edits leave most of them as they were.

/** A value in which series that the receiver already has are marked, not repeated. */
export type Patch<Value> = { readonly patched: unknown; readonly of?: Value };

const UNCHANGED = { unchanged: true };

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && typeof value[0] === 'string';

/** Goes through two values side by side, and copies the first with its series replaced. */
function mapSeries(
  value: unknown,
  known: unknown,
  replace: (series: unknown, known: unknown) => unknown,
): unknown {
  if (!isTree(value) || !isTree(known)) return value;
  if (ArrayBuffer.isView(value) || isTexts(value) || 'unchanged' in value) return replace(value, known);
  const entries = Object.entries(value).map(([key, part]) => [key, mapSeries(part, known[key], replace)]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** `isSame` compares two series; the main process has a far quicker way to than this layer. */
export function patchOf<Value>(
  fresh: Value,
  known: Value | null,
  isSame: (a: unknown, b: unknown) => boolean,
): Patch<Value> {
  return { patched: mapSeries(fresh, known, (series, old) => (isSame(series, old) ? UNCHANGED : series)) };
}

/** `known` must be the value that the patch was made against. */
export function withPatch<Value>(known: Value | null, { patched }: Patch<Value>): Value {
  return mapSeries(patched, known, (series, old) =>
    'unchanged' in (series as object) ? old : series,
  ) as Value;
}

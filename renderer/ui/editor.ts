import type { Outcome } from '../state/bridge';

/** Changes a copy of a value and offers it to its owner. `label` follows "Undo". */
export type Editor<Value> = (label: string, change: (value: Value) => unknown) => Outcome;

/** The `onchange` of a field that sets one property. */
export function sets<Value, Key extends keyof Value>(
  edit: Editor<Value>,
  key: Key,
  name: string,
): (chosen: Value[Key]) => Outcome {
  return (chosen) => edit(`Change ${name}`, (value) => (value[key] = chosen));
}

export interface Choice<Value> {
  value: Value;
  label: string;
  /** A heading, shared by neighbours in the list. */
  group?: string;
  /** Shown when it is pointed at. */
  hint?: string;
  disabledBecause?: string | null;
}

export function choicesOf<Value extends string>(labels: Record<Value, string>): Choice<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

export function toggled<Item>(items: Item[], item: Item, on: boolean): Item[] {
  const others = items.filter((other) => other !== item);
  return on ? [...others, item] : others;
}

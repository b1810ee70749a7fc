/** Computes each value of a costly function once. */
export function remembered<Value>(compute: (n: number) => Value): (n: number) => Value {
  const known = new Map<number, Value>();
  return (n) => {
    let value = known.get(n);
    if (value === undefined) known.set(n, (value = compute(n)));
    return value;
  };
}

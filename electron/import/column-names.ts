import { nameKey } from '@shared/table';

const tight = (name: string): string => nameKey(name).replace(/ ?, ?/g, ',');

/** A list that was split at commas, with names such as "Glucose, mg/dL" made whole again. */
export function rejoinNames(pieces: readonly string[], columns: readonly { name: string }[]): string[] {
  const withCommas = new Map(
    columns.filter(({ name }) => name.includes(',')).map(({ name }) => [tight(name), name]),
  );
  const names: string[] = [];
  for (let start = 0; start < pieces.length;) {
    let end = withCommas.size > 0 ? pieces.length : start + 1;
    const whole = (): string | undefined => withCommas.get(tight(pieces.slice(start, end).join(',')));
    while (end > start + 1 && !whole()) end--;
    names.push(whole() ?? pieces[start]);
    start = end;
  }
  return names;
}

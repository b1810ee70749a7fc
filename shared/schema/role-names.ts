import { nameKey } from '../table';
import type { DataRoles } from './chart-settings';

/** The roles with every column name passed through `rename`. */
export function mapNames(data: DataRoles, rename: (name: string) => string): DataRoles {
  const optional = (name: string | null): string | null => name && rename(name);
  const { summary } = data;
  return {
    ...data,
    values: data.values.map(rename),
    subgroup: optional(data.subgroup),
    label: optional(data.label),
    stage: optional(data.stage),
    level: optional(data.level),
    run: optional(data.run),
    outOf: typeof data.outOf === 'string' ? rename(data.outOf) : data.outOf,
    summary: summary && { n: rename(summary.n), sd: optional(summary.sd), range: optional(summary.range) },
    voids: data.voids.map((mark) => ({ ...mark, column: rename(mark.column) })),
    filters: data.filters.map((filter) => ({ ...filter, column: rename(filter.column) })),
  };
}

const keysOfRoles = new WeakMap<DataRoles, Set<string>>();

/** The name keys of all the columns that have a role. */
export function namedKeys(data: DataRoles): Set<string> {
  const known = keysOfRoles.get(data);
  if (known) return known;
  const keys = new Set<string>();
  mapNames(data, (name) => {
    keys.add(nameKey(name));
    return name;
  });
  keysOfRoles.set(data, keys);
  return keys;
}

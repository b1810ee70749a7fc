import type { DataRoles } from '@shared/schema/chart-settings';

export const LAYOUTS = {
  individuals: 'Individual results',
  columns: 'A subgroup a row',
  subgroup: 'Subgroup column',
  size: 'Fixed subgroup size',
  summary: 'Means, n and s or R',
};
export type Layout = keyof typeof LAYOUTS;

/** A layout as far as it has been filled in. The chart keeps its old one until this is whole. */
export interface Draft {
  layout: Layout;
  values: string[];
  subgroup: string | null;
  size: number | null;
  n: string | null;
  sd: string | null;
  range: string | null;
}

export function layoutOf({ values, subgroup, size, summary }: DataRoles): Layout {
  if (summary) return 'summary';
  if (values.length > 1) return 'columns';
  if (subgroup !== null) return 'subgroup';
  return size === null ? 'individuals' : 'size';
}

export function draftOf(data: DataRoles): Draft {
  const { values, subgroup, size, summary } = data;
  return { layout: layoutOf(data), values, subgroup, size, n: null, sd: null, range: null, ...summary };
}

/** The roles of a whole draft, or else a sentence that asks for what it lacks. */
export function rolesOf({
  layout,
  values,
  subgroup,
  size,
  n,
  sd,
  range,
}: Draft): Partial<DataRoles> | string {
  if (values.length === 0) return 'Choose a column of results.';
  const plain = { values: values.slice(0, 1), subgroup: null, size: null, summary: null };
  switch (layout) {
    case 'individuals':
      return plain;
    case 'columns':
      return { ...plain, values };
    case 'subgroup':
      return subgroup === null ? 'Choose the column that names the subgroups.' : { ...plain, subgroup };
    case 'size':
      return size === null ? 'Enter the subgroup size.' : { ...plain, size };
    case 'summary':
      return n === null ? 'Choose the column of subgroup sizes.' : { ...plain, summary: { n, sd, range } };
  }
}

import type { Observations } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import { cellAddress, type Column, type Table } from '@shared/table';
import type { Spreads } from '../panels/charted';
import type { Grouping } from './subgroup-rows';
import { LARGEST } from '../numerics/tolerance';

export interface Results {
  n: Int32Array;
  mean: Float64Array;
  observations: Observations;
  spreads: Spreads;
}

export type Rows = Pick<Grouping, 'firstRow' | 'lastRow' | 'rows'>;

export function refuseCell(table: Table, column: Column, row: number, problem: string): never {
  throw new Refusal(`The cell ${cellAddress(table, column, row)} ${problem}.`);
}

export const TOO_LARGE = `is too large to chart: the most is ±${LARGEST}`;

// The simulated table that build/verification-values.R made, and its charts.
import type { Analysis } from '@shared/results/analysis';
import { chartSettingsSchema, type ChartSettings } from '@shared/schema/chart-settings';
import type { NumericColumn, Table } from '@shared/table';
import type { z } from 'zod';
import { analyse } from '../engine/charts/analyse';
import { others, results } from './expected.json';

export type Changes = z.input<typeof chartSettingsSchema>;

export const NAMES = ['A', 'B', 'C', 'D'];
export const LAST = results.length - 1;

function columnOf(name: string, values: number[]): NumericColumn {
  return { name, type: 'number', values: Float64Array.from(values), unread: new Map() };
}

const replicateAt = (place: number): number[] => results.map((row) => row[place]);

export const table: Table = {
  columns: [
    ...NAMES.map((name, place) => columnOf(name, replicateAt(place))),
    ...Object.entries(others).map(([name, values]) => columnOf(name, values)),
  ],
  rowCount: results.length,
  sourceRows: new Uint32Array(results.length),
};

export const settings = (changes: Changes): ChartSettings =>
  chartSettingsSchema.parse({
    data: { values: NAMES },
    estimation: { target: 67, sigma: 8 },
    ...changes,
  });

export const chart = (changes: Changes = {}): Analysis => analyse(table, settings(changes));

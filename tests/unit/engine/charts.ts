import { analyse } from '../../../electron/engine/charts/analyse';
import { typedSettings } from '../typed';

/** Columns by name. Null is a blank cell, and a column with any text is a text column. */
export function tableOf(cells) {
  const columns = Object.entries(cells).map(([name, values], place) => {
    const sourceColumn = String.fromCharCode(65 + place);
    return values.some((value) => typeof value === 'string')
      ? { name, sourceColumn, type: 'text', values: values.map((value) => value ?? '') }
      : {
          name,
          sourceColumn,
          type: 'number',
          values: Float64Array.from(values, (value) => value ?? NaN),
          unread: new Map(),
        };
  });
  const rowCount = columns[0].values.length;
  return { columns, rowCount, sourceRows: Uint32Array.from({ length: rowCount }, (_, row) => row + 2) };
}

export const settingsOf = (settings = {}, table = undefined) =>
  typedSettings(table, { ...settings, data: { values: ['x'], ...settings.data } });

export function chartOf(cells, settings) {
  const table = tableOf(cells);
  return analyse(table, settingsOf(settings, table));
}

export const STANDARD = { target: 0, sigma: 1 };

/** Individuals with target 0 and sigma 1, so that each result is its own z. */
export const chartOfZ = (z, settings = {}) =>
  chartOf({ x: z, row: z.map((_, row) => row) }, { estimation: STANDARD, ...settings });

export const rounded = (series, digits = 9) =>
  Array.from(series, (value) => Number(value.toFixed(digits)) + 0);

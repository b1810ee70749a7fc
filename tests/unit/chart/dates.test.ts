import { expect, test } from 'vitest';
import { readableCell, readableDate, readableDay } from '@shared/dates';

test('dates are worded as on the axis, with a time only where there is one', () => {
  expect(readableDate(Date.UTC(2026, 2, 31))).toBe('31 Mar 2026');
  expect(readableDate(Date.UTC(2026, 11, 4, 7, 31, 59))).toBe('4 Dec 2026 07:31');
  expect(readableDay(Date.UTC(1969, 0, 1, 23, 59))).toBe('1 Jan 1969');
});

test('a cell that is no date keeps its text', () => {
  const values = Float64Array.of(Date.UTC(2026, 0, 2), NaN, NaN);
  const column = { name: 'Date', type: 'date' as const, values, unread: new Map([[1, 'pending']]) };
  expect([0, 1, 2].map((row) => readableCell(column, row))).toEqual(['2 Jan 2026', 'pending', '']);
});

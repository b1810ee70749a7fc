import { cellText, isBlankCell, type Column } from '@shared/table';
import { group } from 'd3-array';
import type { ColumnMatch } from './match-columns';

interface Shared {
  current: Column;
  fresh: Column;
}

function agrees({ current, fresh }: Shared, row: number, freshRow: number): boolean {
  const [here, there] = [cellText(current, row), cellText(fresh, freshRow)];
  const onlyOneHasTime =
    current.type === 'date' && there !== '' && (here.startsWith(there) || there.startsWith(here));
  return here === '' || here === there || onlyOneHasTime;
}

/** A result that was typed here and later entered in the workbook too is one result: this gives its row there. */
export function typedTwins(typed: number[], arrivals: number[], columns: ColumnMatch[]): Map<number, number> {
  const shared = columns.flatMap(({ current, fresh }) =>
    current && fresh && !fresh.isOrigin ? { current, fresh } : [],
  );
  const arrivalsByResult = new Map<Shared, Map<string, number[]>>();
  const twins = new Map<number, number>();
  for (const row of typed) {
    const result = shared.findLast(({ current }) => current.type === 'number' && !isBlankCell(current, row));
    if (!result) continue;
    const byResult =
      arrivalsByResult.get(result) ?? group(arrivals, (arrival) => cellText(result.fresh, arrival));
    arrivalsByResult.set(result, byResult);
    const twin = byResult
      .get(cellText(result.current, row))
      ?.find((arrival) => !twins.has(arrival) && shared.every((column) => agrees(column, row, arrival)));
    if (twin !== undefined) twins.set(twin, row);
  }
  return twins;
}

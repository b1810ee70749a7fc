import type { Analysis } from '@shared/analysis';
import { Refusal } from '@shared/refusal';
import type { ChartSettings } from '@shared/schema/chart-settings';
import type { Table } from '@shared/table';

export function analyse(table: Table, settings: ChartSettings): Analysis {
  throw new Refusal(
    `Charts of ${settings.data.values.join(', ')} (${table.rowCount} rows) are not built yet.`,
  );
}

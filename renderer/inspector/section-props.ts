import type { Analysis } from '@shared/results/analysis';
import type { ChartSettings } from '@shared/schema/chart-settings';

export interface SectionProps {
  settings: ChartSettings;
  /** Null while the chart cannot be drawn; the fields must then still work, so that it can be mended. */
  analysis: Analysis | null;
}

import { withKind } from '@shared/kinds/with-kind';
import { guessLevelColumn } from '@shared/schema/levels';
import { chartSettingsSchema, type ChartSettings } from '@shared/schema/chart-settings';

/** The set-up for lab controls: a CUSUM over a Levey-Jennings chart, with Westgard rules across its levels. */
export function asLabControl(settings: ChartSettings): ChartSettings {
  const { scheme, companions, runsTests } = chartSettingsSchema.parse({
    companions: ['xbar'],
    runsTests: { set: 'westgard' },
  });
  const base =
    settings.scheme.kind === scheme.kind ? settings : { ...withKind(settings, scheme.kind), scheme };
  const data = { ...base.data, level: base.data.level ?? guessLevelColumn(base.data.filters) };
  return { ...base, data, companions, runsTests };
}

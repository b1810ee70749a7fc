import { guessLevelColumn } from '@shared/schema/levels';
import { chartSettingsSchema, type ChartSettings } from '@shared/schema/chart-settings';

/** The set-up for lab controls: a CUSUM over a Levey-Jennings chart, with Westgard rules across its levels. */
export function asLabControl(settings: ChartSettings): ChartSettings {
  const { scheme, companions, runsTests } = chartSettingsSchema.parse({
    companions: ['xbar'],
    runsTests: { set: 'westgard' },
  });
  const isCusum = settings.scheme.kind === 'cusum';
  const data = { ...settings.data, level: settings.data.level ?? guessLevelColumn(settings.data.filters) };
  return { ...settings, data, scheme: isCusum ? settings.scheme : scheme, companions, runsTests };
}

import { chartSettingsSchema, type ChartSettings } from '@shared/schema/chart-settings';

/** The set-up for lab controls: a CUSUM over a Levey-Jennings chart, with Westgard rules. */
export function asLabControl(settings: ChartSettings): ChartSettings {
  const { scheme, companions, runsTests } = chartSettingsSchema.parse({
    companions: ['xbar'],
    runsTests: { set: 'westgard' },
  });
  const isCusum = settings.scheme.kind === 'cusum';
  return { ...settings, scheme: isCusum ? settings.scheme : scheme, companions, runsTests };
}

import { chartSettingsSchema } from '@shared/schema/chart-settings';
import { withTyped } from '../../electron/engine/charts/typed-settings';

/** Settings from a test's own shorthand, in which lists go by stage and by subgroup number, as they are typed. */
export function typedSettings(table, input = {}) {
  const entries = Object.entries(input.estimation ?? {});
  const isTyped = ([key, value]) => key !== 'standards' && Array.isArray(value);
  const { origin, ...mask } = input.mask ?? {};
  const estimation = Object.fromEntries(entries.filter((entry) => !isTyped(entry)));
  const settings = chartSettingsSchema.parse({ ...input, estimation, mask });
  return withTyped(table, settings, { ...Object.fromEntries(entries.filter(isTyped)), origin });
}

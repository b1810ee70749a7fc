import { createHash } from 'node:crypto';
import path from 'node:path';
import { z } from 'zod';
import { StoredValue } from './stored-value';

const MOST_RECENT = 10;

const preferencesSchema = z.object({
  version: z.literal(1).default(1),
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  recent: z.array(z.string()).default([]),
  /** Workbooks that the user chose on this PC. Only these are read without asking. */
  trustedSources: z.array(z.string()).default([]),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })
    .nullable()
    .default(null),
});
export type PreferenceValues = z.infer<typeof preferencesSchema>;

/** Stands for a recent file in the window, which is not trusted to name paths. */
export function recentId(file: string): string {
  return createHash('sha256').update(file).digest('hex');
}

export class Preferences {
  private readonly stored: StoredValue<typeof preferencesSchema>;

  /** `onFailure` hears of preferences that could not be saved, which is no reason to stop the user's work. */
  constructor(
    folder: string,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.stored = new StoredValue(path.join(folder, 'preferences.json'), preferencesSchema);
  }

  get values(): PreferenceValues {
    return this.stored.value;
  }

  update(changed: Partial<PreferenceValues>): Promise<void> {
    return this.change(() => changed);
  }

  addRecent(file: string): Promise<void> {
    return this.change(({ recent }) => ({ recent: [...new Set([file, ...recent])].slice(0, MOST_RECENT) }));
  }

  trusts(file: string): boolean {
    return this.values.trustedSources.includes(file);
  }

  trust(file: string): Promise<void> {
    return this.change(({ trustedSources }) => ({ trustedSources: [...new Set([...trustedSources, file])] }));
  }

  private change(changed: (values: PreferenceValues) => Partial<PreferenceValues>): Promise<void> {
    return this.stored.update((values) => ({ ...values, ...changed(values) })).catch(this.onFailure);
  }
}

import path from 'node:path';
import { stationerySchema, type Stationery } from '@shared/schema/report';
import { app } from 'electron';
import { z } from 'zod';
import { StoredValue } from '../project/stored-value';
import { log } from './log';

const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'PH', 'CL', 'CO'];
const fileSchema = z.object({ stationery: stationerySchema.nullable().default(null) });

let stored: StoredValue<typeof fileSchema> | undefined;
const file = (): StoredValue<typeof fileSchema> =>
  (stored ??= new StoredValue(path.join(app.getPath('userData'), 'stationery.json'), fileSchema));

/** The lab name, logo and page set-up last chosen on this PC. */
export function usualStationery(): Stationery {
  const paper = LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
  return file().value.stationery ?? stationerySchema.parse({ page: { paper } });
}

export function rememberStationery(stationery: Stationery): Promise<void> {
  return file().set({ stationery }).catch(log.warn);
}

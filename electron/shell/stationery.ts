import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  stationerySchema,
  type ReportSettings,
  type ReportSetup,
  type Stationery,
} from '@shared/schema/report';
import { app } from 'electron';
import { z } from 'zod';
import type { Session } from '../project/session';
import { StoredValue } from '../storage/stored-value';
import { log } from './log';

const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'PH', 'CL', 'CO'];
const fileSchema = z.object({ stationery: stationerySchema.nullable().default(null) });

let stored: StoredValue<typeof fileSchema> | undefined;
const file = (): StoredValue<typeof fileSchema> =>
  (stored ??= new StoredValue(path.join(app.getPath('userData'), 'stationery.json'), fileSchema));

function plainStationery(): Stationery {
  const paper = LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
  return stationerySchema.parse({ page: { paper } });
}

/** The lab name, logo and page set-up last chosen on this PC. */
export function usualStationery(): Stationery {
  return file().value.stationery ?? plainStationery();
}

/** What a project with no stationery of its own was lent. It keeps that, so that Undo leads back to it. */
const lent = new WeakMap<ReportSettings, Stationery>();

export function reportSetup({ project: { report } }: Session): ReportSetup {
  const stationery = report.stationery ?? lent.get(report) ?? usualStationery();
  lent.set(report, stationery);
  return { ...report, stationery };
}

/** Only the parts that changed are remembered, so that another lab's project does not leave its name behind. */
function remember(before: Stationery, after: Stationery): void {
  const changed = Object.entries(after).filter(
    ([part, value]) => !isDeepStrictEqual(value, before[part as keyof Stationery]),
  );
  if (changed.length === 0) return;
  file()
    .update(({ stationery }) => ({
      stationery: { ...(stationery ?? plainStationery()), ...Object.fromEntries(changed) },
    }))
    .catch(log.warn);
}

export function updateReportSetup(session: Session, label: string, setup: ReportSetup): void {
  const before = reportSetup(session);
  if (isDeepStrictEqual(before, setup)) return;
  remember(before.stationery, setup.stationery);
  session.edit({ label, mergeKey: `report ${label}` }, (project) => ({ ...project, report: setup }));
}

import { allows, KINDS } from '@shared/kinds/kinds';
import type { Analysis } from '@shared/results/analysis';
import { Refusal } from '@shared/refusal';
import type { SavedScheme } from '@shared/schema/saved-scheme';
import type { Scheme } from '@shared/schema/scheme';

const LIMITS_COLUMNS = [
  '_VAR_',
  '_SUBGRP_',
  '_TYPE_',
  '_LIMITN_',
  '_H_',
  '_K_',
  '_HSTART_',
  '_SCHEME_',
  '_MU0_',
  '_DELTA_',
  '_STDDEV_',
  '_ALPHA_',
  '_BETA_',
] as const;
export type LimitsColumn = (typeof LIMITS_COLUMNS)[number];

type Cell = string | number | null;

function refuseUnfit({ kind, limits, restart }: Scheme, { transform }: SavedScheme): void {
  const unfit =
    (!allows(kind, 'sasTable') && `the ${KINDS[kind].name} chart`) ||
    (transform.kind !== 'none' && 'a transform') ||
    (limits !== 'constant' && 'start-up limits') ||
    (restart !== 'none' && 'a restart after a signal');
  if (unfit) {
    throw new Refusal(
      `A SAS LIMITS= table has no column for ${unfit}. Save the scheme as a .json file instead.`,
    );
  }
}

/** SAS's LIMITS= table, headings first: one TWOSIDED row for a V-mask, and a ONESIDED row for each tabular side. */
export function limitsTable(saved: SavedScheme, { stages }: Analysis): Cell[][] {
  const { scheme, size } = stages[stages.length - 1];
  refuseUnfit(scheme, saved);
  const isMask = KINDS[scheme.kind].shape === 'mask';
  const signs = isMask ? [1] : { both: [1, -1], upper: [1], lower: [-1] }[scheme.sides];
  const rows = signs.map((sign): Record<LimitsColumn, Cell> => ({
    _VAR_: saved.values.join(', '),
    _SUBGRP_: saved.subgroup,
    _TYPE_: saved.estimated ? 'ESTIMATE' : 'STANDARD',
    _LIMITN_: saved.allSizes ? null : size,
    _H_: scheme.h,
    _K_: scheme.k,
    _HSTART_: isMask ? null : scheme.headStart,
    _SCHEME_: isMask ? 'TWOSIDED' : 'ONESIDED',
    _MU0_: saved.target,
    // With k = 0 the shift would be 0, which has no sign to give the side.
    _DELTA_: sign * (2 * scheme.k || 1),
    _STDDEV_: saved.sigma,
    _ALPHA_: saved.errorRates?.alpha ?? null,
    _BETA_: saved.errorRates?.beta ?? null,
  }));
  return [[...LIMITS_COLUMNS], ...rows.map((row) => LIMITS_COLUMNS.map((column) => row[column]))];
}

import type { ImportOptions } from '@shared/schema/import-options';
import type { TargetTable } from '@shared/schema/targets';
import type { Reading } from '../import/read-table';

export type Content = { file: string } | { text: string };

/** The table of results that has the `wanted` columns, or else a table of targets. */
export type Question = { options: ImportOptions } & ({ wanted: string[] } | { ofTargets: true });

export type ReadRequest = Question & { from: Content };

export interface ReadResult {
  reading: Reading;
  sha256: string;
  /** Another sheet, which is headed like a table of targets. */
  targetsSheet: string | null;
}

export type ReaderMessage = ReadResult | TargetTable | { refusal: string } | { step: string; done: number };

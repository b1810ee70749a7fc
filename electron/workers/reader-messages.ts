import type { Question } from '@shared/ipc/import-channels';
import type { ImportOptions } from '@shared/schema/import-options';
import type { TargetTable } from '@shared/schema/targets';
import type { Reading } from '../import/read-table';
import type { RefreshRequest, Reread } from '../table/sources/refresh-from';
import type { Content } from '../table/sources/source-reader';
import type { Packed } from './packing';

export interface ReadResult {
  reading: Reading;
  sha256: string;
  /** Another sheet, which is headed like a table of targets. */
  targetsSheet: string | null;
}

/** What the reader process can be asked, and what it answers. */
export interface ReaderJobs {
  read: (options: ImportOptions) => Promise<ReadResult>;
  targets: (options: ImportOptions) => Promise<TargetTable>;
  refresh: (request: RefreshRequest) => Promise<Reread | Question>;
}
export type JobName = keyof ReaderJobs;
export type JobInput<Name extends JobName> = Parameters<ReaderJobs[Name]>[0];
export type JobAnswer<Name extends JobName> = Awaited<ReturnType<ReaderJobs[Name]>>;

export interface ReaderRequest<Name extends JobName = JobName> {
  from: Content;
  job: Name;
  input: Packed<JobInput<Name>>;
}

export type ReaderMessage =
  { answer: Packed<unknown> } | { refusal: string } | { step: string; done: number };

import type { ImportOptions } from '@shared/schema/import-options';
import type { Reading } from '../import/read-table';

export type Content = { file: string } | { text: string };

export interface ReadRequest {
  from: Content;
  options: ImportOptions;
  wanted: string[];
}

export interface ReadResult {
  reading: Reading;
  sha256: string;
}

export type ReaderMessage = ReadResult | { refusal: string } | { step: string; done: number };

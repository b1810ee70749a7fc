import path from 'node:path';
import type { ImportOptions } from '@shared/schema/import-options';
import type { TargetTable } from '@shared/schema/targets';
import { readSourceBytes } from '../table/sources/source-file';

export async function readTargetsFile(file: string, options: ImportOptions): Promise<TargetTable> {
  const [bytes, { openBook }, { readTargets }] = await Promise.all([
    readSourceBytes(file),
    import('../import/formats/open-book'),
    import('../import/targets/read-targets'),
  ]);
  return readTargets(openBook(bytes, {}), options, path.resolve(file));
}

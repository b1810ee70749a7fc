import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import fs from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { SourceState } from '@shared/ipc/refresh-channels';
import type { Source } from '@shared/schema/project';
import { MOST_FILE_BYTES } from '../../import/limits';
import { isAllowed, locate, placesOf } from './locate';
import { checksumOf, sourceFiles } from './source-files';

async function digest(file: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return hash.digest('hex');
}

/** Tells whether workbooks have changed. It is asked again and again, as file watchers fail on network shares. */
export class SourceWatch {
  private readonly known = new Map<string, { stamp: string; sha256: string }>();
  /** A share that does not answer holds one request, not one for every time of asking. */
  private readonly looking = new Map<string, Promise<string | null | undefined>>();

  constructor(private readonly trusts: (file: string) => boolean) {}

  async stateOf(source: Source): Promise<SourceState> {
    // Even looking at a share sends it the user's name and password hash.
    if (!isAllowed(source, this.trusts)) return 'untrusted';
    const key = placesOf(source).join('\n');
    const look = this.looking.get(key) ?? this.lookAtAll(source).finally(() => this.looking.delete(key));
    this.looking.set(key, look);
    const found = await look;
    if (found === null) return 'missing';
    return found === undefined || found === source.sha256 ? 'current' : 'changed';
  }

  private async lookAtAll(source: Source): Promise<string | null | undefined> {
    const paths = await locate(source, this.trusts);
    const listing = await sourceFiles(paths).catch(() => null);
    if (!listing) return null;
    const checksums: (string | null)[] = [];
    for (const file of listing.files) {
      const checksum = await this.look(file);
      if (checksum === undefined) return undefined;
      checksums.push(checksum);
    }
    return checksums.every((checksum) => checksum === null) ? null : checksumOf(listing, checksums);
  }

  /** The file's checksum; null if it is not there, and undefined while another program holds it. */
  private async look(file: string): Promise<string | null | undefined> {
    const stats = await fs.stat(file).catch(() => null);
    if (!stats?.isFile()) return null;
    const stamp = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    if (this.known.get(file)?.stamp !== stamp) {
      const sha256 = stats.size > MOST_FILE_BYTES ? '' : await digest(file).catch(() => undefined);
      if (sha256 !== undefined) this.known.set(file, { stamp, sha256 });
    }
    return this.known.get(file)?.sha256;
  }
}

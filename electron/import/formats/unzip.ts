import { crc32, inflateRawSync } from 'node:zlib';
import { Refusal } from '@shared/refusal';
import { checkBytes, damaged, MOST_PART_BYTES, MOST_UNPACKED_BYTES, passwordProtected } from '../limits';

/** Each part is unpacked when it is asked for, and is not kept. */
export type Parts = Map<string, () => Buffer>;

interface Entry {
  name: string;
  stored: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
/** Sheets pack about tenfold. A large part that packs far better is padding. */
const MOST_PACKING = 200;
const LARGE_PART = 20_000_000;

function withZip64(entry: Entry, extra: Buffer): Entry {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const large = (['size', 'packedSize', 'offset'] as const).filter((key) => entry[key] === IN_ZIP64_FIELD);
    large.forEach((key, index) => (entry[key] = Number(extra.readBigUInt64LE(at + 4 + 8 * index))));
  }
  return entry;
}

function directory(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64_FIELD) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));
  const entries: Entry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    if (zip.readUInt16LE(at + 8) & 1) throw passwordProtected();
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const entry = {
      name: zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/'),
      stored: zip.readUInt16LE(at + 10) === 0,
      checksum: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    entries.push(withZip64(entry, zip.subarray(nameEnd, extraEnd)));
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(zip: Buffer, { offset, packedSize, size, stored, checksum }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const bounds = { maxOutputLength: size + 1, chunkSize: size + 64 };
  // A stored part is copied, because parts are mended in place and may be unpacked again.
  const content =
    stored || size === 0 ? Buffer.from(packed.subarray(0, size)) : inflateRawSync(packed, bounds);
  if (content.length !== size || crc32(content) !== checksum) throw damaged();
  return content;
}

/**
 * The parts of a workbook that can hold cells. SheetJS's own unzipping has no limit on size and ignores
 * checksums, so a file that lies about its size would fill the memory and a flipped bit would pass as a result.
 */
export function unzip(zip: Buffer): Parts {
  const entries = directory(zip).filter(
    ({ name }) => !/\/$|\/(media|embeddings|pivotCache)\/|^Pictures\//.test(name),
  );
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  checkBytes('Unpacked, the workbook', total, MOST_UNPACKED_BYTES);
  for (const { size } of entries) checkBytes('Unpacked, a sheet of the workbook', size, MOST_PART_BYTES);
  if (total > LARGE_PART && total > MOST_PACKING * zip.length)
    throw new Refusal(
      `Unpacked, the workbook is too large: over ${MOST_PACKING} times the size of its file, which is the limit.`,
    );
  return new Map(entries.map((entry) => [entry.name, () => unpack(zip, entry)]));
}

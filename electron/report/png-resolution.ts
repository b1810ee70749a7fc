import { crc32 } from 'node:zlib';
import { Refusal } from '@shared/refusal';
import { MM_PER_INCH } from '@shared/schema/report';

/** The signature and the IHDR chunk, which always comes first. */
const HEADER_BYTES = 33;
const PER_METRE = 1;

/** Adds the pHYs chunk that a canvas leaves out, so that Word places the picture at the size that was chosen. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array {
  const header = Buffer.from(png.subarray(0, HEADER_BYTES));
  if (header.toString('latin1', 12, 16) !== 'IHDR') throw new Refusal('The picture could not be made.');
  const dotsPerMetre = Math.round((dpi * 1000) / MM_PER_INCH);
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9, 0);
  chunk.write('pHYs', 4);
  chunk.writeUInt32BE(dotsPerMetre, 8);
  chunk.writeUInt32BE(dotsPerMetre, 12);
  chunk.writeUInt8(PER_METRE, 16);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([header, chunk, png.subarray(HEADER_BYTES)]);
}

// Excel enciphers an xls that is only write-protected, under a password that is the same everywhere and is never asked for.
// The method is that of [MS-OFFCRYPTO] 2.3.5 and 2.3.6, and what it covers is that of [MS-XLS] 2.2.10.
import { createHash } from 'node:crypto';
import { passwordProtected } from '../limits';

const PASSWORD = Buffer.from('VelvetSweatshop', 'utf16le');
const BLOCK = 1024;
const RECORD_HEAD = 4;
const FILE_PASS = 0x2f;
const BOUND_SHEET = 0x85;
/** BOF, UsrExcl, FileLock, InterfaceHdr, RRDInfo and RRDHead. */
const IN_CLEAR = new Set([0x809, 0x194, 0x195, 0xe1, 0x196, 0x138, FILE_PASS]);
/** A record that readers pass over. */
const UNUSED_RECORD = 0x1c0;
const RC4 = 1;

interface Cipher {
  keyOf: (block: number) => Buffer;
  hash: 'md5' | 'sha1';
  /** A random number and then its hash, enciphered. */
  verifier: Buffer;
}

/** Node leaves RC4 out. */
function keyStream(key: Buffer, length: number): Uint8Array {
  const state = Uint8Array.from({ length: 256 }, (_, at) => at);
  const swap = (a: number, b: number): void => void ([state[a], state[b]] = [state[b], state[a]]);
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + state[i] + key[i % key.length]) & 255;
    swap(i, j);
  }
  const stream = new Uint8Array(length);
  for (let at = 0, j = 0; at < length; at++) {
    const i = (at + 1) & 255;
    j = (j + state[i]) & 255;
    swap(i, j);
    stream[at] = state[(state[i] + state[j]) & 255];
  }
  return stream;
}

const digest = (hash: Cipher['hash'], ...parts: Uint8Array[]): Buffer =>
  createHash(hash).update(Buffer.concat(parts)).digest();
const asBytes = (block: number): Uint8Array => new Uint8Array(Uint32Array.of(block).buffer);

function excel97Cipher(header: Buffer): Cipher {
  const salted = [digest('md5', PASSWORD).subarray(0, 5), header.subarray(4, 20)];
  const base = digest('md5', ...Array.from({ length: 16 }, () => salted).flat()).subarray(0, 5);
  return {
    keyOf: (block) => digest('md5', base, asBytes(block)),
    hash: 'md5',
    verifier: header.subarray(20, 52),
  };
}

function cryptoApiCipher(header: Buffer): Cipher {
  const keyBytes = (header.readUInt32LE(28) || 40) / 8;
  const rest = header.subarray(12 + header.readUInt32LE(8));
  const base = digest('sha1', rest.subarray(4, 20), PASSWORD);
  // A key of 40 bits is filled up with zeros.
  const padding = Buffer.alloc(keyBytes === 5 ? 11 : 0);
  return {
    keyOf: (block) => Buffer.concat([digest('sha1', base, asBytes(block)).subarray(0, keyBytes), padding]),
    hash: 'sha1',
    verifier: Buffer.concat([rest.subarray(20, 36), rest.subarray(40, 60)]),
  };
}

function cipherOf(filePass: Buffer): Cipher {
  if (filePass.length < 54 || filePass.readUInt16LE(0) !== RC4) throw passwordProtected();
  const header = filePass.subarray(2);
  const cipher = header.readUInt16LE(0) === 1 ? excel97Cipher(header) : cryptoApiCipher(header);
  const stream = keyStream(cipher.keyOf(0), cipher.verifier.length);
  const clear = cipher.verifier.map((byte, at) => byte ^ stream[at]);
  if (!digest(cipher.hash, clear.subarray(0, 16)).equals(clear.subarray(16))) throw passwordProtected();
  return cipher;
}

function* recordsOf(stream: Buffer): Generator<{ type: number; start: number; end: number }> {
  for (let at = 0; at + RECORD_HEAD <= stream.length;) {
    const end = at + RECORD_HEAD + stream.readUInt16LE(at + 2);
    yield { type: stream.readUInt16LE(at), start: at + RECORD_HEAD, end: Math.min(end, stream.length) };
    at = end;
  }
}

/** A workbook's records in clear; null if they are not enciphered. Refused if the password is one that somebody chose. */
export function deciphered(stream: Buffer): Buffer | null {
  const [, second, third] = recordsOf(stream);
  const filePass = [second, third].find((record) => record?.type === FILE_PASS);
  if (!filePass) return null;
  const { keyOf } = cipherOf(stream.subarray(filePass.start, filePass.end));
  const blocks = Array.from({ length: Math.ceil(stream.length / BLOCK) }, (_, block) =>
    keyStream(keyOf(block), BLOCK),
  );
  const clear = Buffer.from(stream);
  for (const { type, start, end } of recordsOf(stream)) {
    if (IN_CLEAR.has(type)) continue;
    // A sheet's place in the file stays in clear.
    for (let at = type === BOUND_SHEET ? start + 4 : start; at < end; at++)
      clear[at] ^= blocks[Math.floor(at / BLOCK)][at % BLOCK];
  }
  clear.writeUInt16LE(UNUSED_RECORD, filePass.start - RECORD_HEAD);
  return clear;
}

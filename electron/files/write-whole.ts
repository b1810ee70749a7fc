import type { FileHandle } from 'node:fs/promises';

/** Makes an open file hold exactly these bytes, flushes it and closes it. */
export async function writeWhole(handle: FileHandle, bytes: Uint8Array): Promise<void> {
  try {
    // A nearly full disk takes part of a write without complaint, and fails only at the next.
    let written = 0;
    while (written < bytes.length) {
      const { bytesWritten } = await handle.write(bytes, written, bytes.length - written, written);
      if (bytesWritten === 0) throw new Error('the disk took only part of it');
      written += bytesWritten;
    }
    await handle.truncate(bytes.length);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

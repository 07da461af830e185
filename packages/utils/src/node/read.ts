import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decodeText } from '../charset/decode-text.js';
import { checkInputSize } from '../input-size.js';
import { noteRead } from './guard.js';
import { enableLegacyCharsets } from './legacy-charsets.js';
import { withFileErrors } from './system-error.js';

/** A pipe or a device has no size to check beforehand, and may have no end. */
function readStream(descriptor: number, path: string): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (let size = 0; ; ) {
    const count = readSync(descriptor, buffer);
    if (count === 0) return Buffer.concat(chunks);
    size += count;
    checkInputSize(size, path);
    chunks.push(Buffer.from(buffer.subarray(0, count)));
  }
}

/**
 * Reads a whole file, pipe or device.
 *
 * @throws A `LexipoError`: `file-not-found`, `file-read-failed` or `input-too-large`.
 */
export function readBytes(path: string): Uint8Array {
  enableLegacyCharsets();
  return withFileErrors('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const stats = fstatSync(descriptor);
      checkInputSize(stats.size, path);
      if (!stats.isFile()) return readStream(descriptor, path);
      const bytes = readFileSync(descriptor);
      noteRead(path, bytes);
      return bytes;
    } finally {
      closeSync(descriptor);
    }
  });
}

/**
 * Reads a file as text, in `charset` or else as its BOM says, or UTF-8.
 *
 * @throws As {@link readBytes} does, and for bytes that are not of that charset.
 */
export function readText(path: string, { charset }: { charset?: string } = {}): string {
  return decodeText(readBytes(path), { charset, filename: path });
}

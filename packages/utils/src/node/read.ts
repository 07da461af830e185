import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decodeText } from '../charset/decode-text.js';
import { checkInputSize } from '../input-size.js';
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

export function readBytes(path: string): Uint8Array {
  enableLegacyCharsets();
  return withFileErrors('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const stats = fstatSync(descriptor);
      checkInputSize(stats.size, path);
      return stats.isFile() ? readFileSync(descriptor) : readStream(descriptor, path);
    } finally {
      closeSync(descriptor);
    }
  });
}

export function readText(path: string, { charset }: { charset?: string } = {}): string {
  return decodeText(readBytes(path), { charset, filename: path });
}

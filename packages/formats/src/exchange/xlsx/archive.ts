import { fail, LexipoError } from '@lexipo/utils';
import { strFromU8, unzipSync } from 'fflate';
import { crc32, viewOf } from '../packing.js';
import { refuseLargeXml } from '../xml.js';

/** Where a zip archive's directory has the fields of an entry. */
const DIRECTORY_ENTRY = { signature: 0x02014b50, checksum: 16, nameLength: 28, name: 46 };

/** The checksum that the archive's directory, at its end, records for each name. */
function recordedChecksums(archive: Uint8Array): Map<string, number> {
  const view = viewOf(archive);
  const checksums = new Map<string, number>();
  for (let at = 0; at + DIRECTORY_ENTRY.name <= archive.length; at++) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY.signature) continue;
    const start = at + DIRECTORY_ENTRY.name;
    const end = start + view.getUint16(at + DIRECTORY_ENTRY.nameLength, true);
    const checksum = view.getUint32(at + DIRECTORY_ENTRY.checksum, true);
    checksums.set(strFromU8(archive.subarray(start, end)), checksum);
    at = end - 1;
  }
  return checksums;
}

/** The XML parts of a workbook, by their paths in lower case. Pictures are not unpacked. */
export function unpackXml(archive: Uint8Array): Map<string, Uint8Array> {
  let size = 0;
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(archive, {
      filter({ name, originalSize, size: packedSize }) {
        if (!/\.(?:xml|rels)$/i.test(name)) return false;
        size += Math.max(originalSize, packedSize);
        refuseLargeXml(size);
        return true;
      },
    });
  } catch (error) {
    if (error instanceof LexipoError) throw error;
    return fail('exchange-broken', `the file is cut off or damaged (${(error as Error).message})`);
  }
  // fflate checks neither size nor checksum, so a damaged file could change a translation unseen.
  const checksums = recordedChecksums(archive);
  const byPath = new Map<string, Uint8Array>();
  for (const [name, bytes] of Object.entries(parts)) {
    if (checksums.get(name) !== crc32(bytes)) {
      fail('exchange-broken', `the file is damaged: its part ${name} fails its checksum`);
    }
    byPath.set(name.toLowerCase().replaceAll('\\', '/'), bytes);
  }
  return byPath;
}

import { inFile } from '@lexipo/utils';
import { enableLegacyCharsets, readBytes, writeFileAtomic } from '@lexipo/utils/node';
import {
  type CatalogFormat,
  type EncodeCatalogOptions,
  encodeCatalog,
  formatOfPath,
  type ParseCatalogOptions,
  parseCatalog,
} from '../formats.js';
import type { Catalog } from '../model/catalog.js';

/** Reads a PO, POT, MO or JSON file. */
export function readCatalog(path: string, options?: ParseCatalogOptions): Catalog {
  return parseCatalog(readBytes(path), { filename: path, ...options });
}

/** Replaces a file atomically, in the format of its extension. False if it held these bytes. */
export function writeCatalog(
  path: string,
  catalog: Catalog,
  options: EncodeCatalogOptions & { format?: CatalogFormat } = {},
): boolean {
  enableLegacyCharsets();
  const format = options.format ?? formatOfPath(path) ?? 'po';
  const bytes = inFile(path, () => encodeCatalog(catalog, format, options));
  return writeFileAtomic(path, bytes);
}

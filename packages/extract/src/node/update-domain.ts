// One domain of a lexicon, from its files on disk to their new bytes.
import {
  type Catalog,
  encodePo,
  type Statistics,
  type StringifyOptions,
  widenCharset,
} from '@lexipo/core';
import { type Diagnostic, inFile } from '@lexipo/utils';
import type { MergeReport } from '../update/merge.js';
import type { PlacedMessage } from '../update/source-message.js';
import {
  currentBytes,
  type DomainFile,
  loadFile,
  mapOrFail,
  type Place,
  sameBytes,
} from './domain-files.js';
import { DomainMerge, type MergeDomainOptions } from './merge-domain.js';

/** One PO file after an update. */
export interface FileReport extends Statistics {
  domain: string;
  path: string;
  /** Absent for a template. */
  locale: string | undefined;
  /** How many entries are new, or active again. */
  added: number;
  /** How many entries became obsolete or, being empty, were removed. */
  vanished: number;
  /** Whether its bytes differ from those that were on disk. */
  changed: boolean;
}

/** How the files are written. New text follows each file's own layout unless these say otherwise. */
export interface OutputOptions extends Pick<StringifyOptions, 'width' | 'wrap' | 'gnuVersion'> {
  /** Converts the PO files to this charset. By default each keeps its own; a new one is UTF-8. */
  charset?: string;
}

export interface DomainJob {
  domain: string;
  messages: readonly PlacedMessage[];
  /** Templates first. Some may have been read already. */
  files: readonly (Place | DomainFile)[];
  options: MergeDomainOptions & OutputOptions;
}

export interface FileUpdate {
  report: FileReport;
  /** Absent if the file stays as it is. */
  bytes: Uint8Array | undefined;
}

export interface DomainUpdate {
  updates: FileUpdate[];
  warnings: Diagnostic[];
}

/** A file that is being updated. */
interface OpenFile extends Place {
  catalog: Catalog;
  /** Whether these are the bytes that it has on disk. */
  holds(bytes: Uint8Array): boolean;
}

/** A file keeps its charset unless one is asked for, or a new message does not fit in it. */
function encode(file: OpenFile, options: OutputOptions, warnings: Diagnostic[]): Uint8Array {
  const { catalog, path } = file;
  const { charset, width, wrap, gnuVersion } = options;
  const before = catalog.charset;
  warnings.push(...catalog.diagnostics.filter(({ code }) => code === 'charset-contradicted'));
  if (charset !== undefined) catalog.charset = charset;
  // A name such as `nl.iso-8859-1.po` promises its charset.
  else if (file.charset === undefined && widenCharset(catalog)) {
    const message = `converted to UTF-8, because ${before} cannot hold a new message`;
    warnings.push({ code: 'extract-converted', severity: 'warning', message, file: path });
  }
  return encodePo(catalog, { width, wrap, gnuVersion });
}

function finish(
  { domain, options }: DomainJob,
  file: OpenFile,
  { added, vanished }: MergeReport,
  warnings: Diagnostic[],
): FileUpdate {
  const { path, locale, catalog } = file;
  const bytes = inFile(path, () => encode(file, options, warnings));
  const changed = !file.holds(bytes);
  const counts = { ...catalog.statistics(), added: added.length, vanished: vanished.length };
  return {
    report: { domain, path, locale, ...counts, changed },
    bytes: changed ? bytes : undefined,
  };
}

/** Reads a file again to compare it, so that its bytes are not in memory beside its catalog. */
function comparerOf(path: string, size: number | undefined): OpenFile['holds'] {
  return (bytes) => bytes.length === size && sameBytes(bytes, currentBytes(path));
}

function load({ domain, options }: DomainJob, file: Place | DomainFile): OpenFile {
  const { path, locale, charset, catalog, original } =
    'catalog' in file ? file : loadFile(file, domain, options.charset);
  return { path, locale, charset, catalog, holds: comparerOf(path, original?.length) };
}

/** Keeps only one catalog in memory. Gives up at an include, which ties the files together. */
function updateOneByOne(job: DomainJob): DomainUpdate | undefined {
  const merge = new DomainMerge(job.messages, job.options);
  let isTied = false;
  const updates = mapOrFail(job.files, (place) => {
    const file = isTied ? undefined : load(job, place);
    isTied = !file || file.catalog.directives.length > 0;
    return file && !isTied ? [finish(job, file, merge.into(file), merge.warnings)] : [];
  });
  return isTied ? undefined : { updates: updates.flat(), warnings: merge.warnings };
}

function updateTogether(job: DomainJob): DomainUpdate {
  const merge = new DomainMerge(job.messages, job.options);
  const reports = merge.intoAll(mapOrFail(job.files, (place) => load(job, place)));
  const { warnings } = merge;
  const updates = mapOrFail([...reports], ([file, report]) => finish(job, file, report, warnings));
  return { updates, warnings };
}

/** Writes nothing. Throws one `LexipoError` for all the files that are broken. */
export function updateDomain(job: DomainJob): DomainUpdate {
  // A catalog that the caller holds cannot be read again for a second try.
  const isHeld = job.files.some((file) => 'catalog' in file);
  return (isHeld ? undefined : updateOneByOne(job)) ?? updateTogether(job);
}

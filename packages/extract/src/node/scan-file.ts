import { closeSync, openSync, readSync } from 'node:fs';
import { extname } from 'node:path';
import { LexipoError } from '@lexipo/utils';
import { readBytes, readText } from '@lexipo/utils/node';
import { isPerlScript, scanPerl } from '../scanners/perl/index.js';
import type { Scanner, ScanResult } from '../scanners/scanner.js';
import { scanTemplate, type TemplateScanOptions } from '../scanners/template/index.js';
import { type SourceKind, sourceKindOf } from '../update/source-message.js';
import { scanJavaScript } from './scan-javascript.js';
import { scanAroundStrayBytes } from './scan-stray-bytes.js';

export interface ProcessOptions extends Omit<TemplateScanOptions, 'filename'> {
  /** By default `template` if there is a pattern, else as the extension tells, else `perl`. */
  kind?: SourceKind;
  /** The charset of the source; UTF-8 by default. */
  sourceCharset?: string;
}

const SCANNERS: Readonly<Record<SourceKind, Scanner>> = {
  perl: scanPerl,
  template: scanTemplate,
  js: scanJavaScript,
};

function firstBytes(path: string): string | undefined {
  try {
    const descriptor = openSync(path, 'r');
    try {
      const buffer = Buffer.alloc(256);
      return buffer.toString('utf8', 0, readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/**
 * The kind of a source by its extension or, without one, by its `#!` line. Such a file that is
 * gone or unreadable counts as Perl: it is most likely a script.
 */
export function detectSourceKind(path: string): SourceKind | undefined {
  if (extname(path) !== '') return sourceKindOf(path);
  const start = firstBytes(path);
  return start === undefined || isPerlScript(start) ? 'perl' : undefined;
}

export function kindToScan(path: string, { kind, pattern }: ProcessOptions): SourceKind {
  return kind ?? (pattern === undefined ? (sourceKindOf(path) ?? 'perl') : 'template');
}

/** A file that cannot be read gives an error diagnostic, as one that cannot be parsed does. */
export function scanFile(path: string, options: ProcessOptions): ScanResult {
  const scanner = SCANNERS[kindToScan(path, options)];
  const scan = (text: string): ScanResult => scanner(text, { ...options, filename: path });
  let source: string;
  try {
    source = readText(path, { charset: options.sourceCharset });
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const fault = error.diagnostics[0]!;
    return fault.code === 'charset-invalid-bytes' && options.sourceCharset === undefined
      ? scanAroundStrayBytes(readBytes(path), fault, scan)
      : { messages: [], diagnostics: [...error.diagnostics] };
  }
  return scan(source);
}

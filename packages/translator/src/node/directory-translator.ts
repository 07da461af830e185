import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CompactTable } from '@lexipo/lexicon';
import { type LexiconFile, LexiconIndex, readCompactTable } from '@lexipo/lexicon/node';
import { type DiagnosticHandler, fail, LexipoError, matchLocales } from '@lexipo/utils';
import type { LocaleTable, Translator, TranslatorOptions } from '../translator.js';
import { pathOf } from './read-config.js';

export interface DirectoryOptions extends TranslatorOptions {
  /** Overrules the charset that each file declares. */
  charset?: string;
}

export interface DirectoryTranslator extends Translator {
  readonly lexicons: readonly LexiconIndex[];
  readonly charset: string | undefined;
}

/** A catalog that cannot be read costs its translations, and must not stop the program. */
function orReport<Result>(
  onDiagnostic: DiagnosticHandler | undefined,
  action: () => Result,
): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    for (const diagnostic of error.diagnostics) onDiagnostic?.(diagnostic);
    return undefined;
  }
}

/** One file for each locale: the index lists the preferred layout and format first. */
function filesOf(index: LexiconIndex, domain: string): LexiconFile[] {
  if (!existsSync(index.directory)) {
    fail('translator-no-directory', 'no such directory', { file: index.directory });
  }
  const files = new Map<string, LexiconFile>();
  for (const file of index.list(domain)) if (!files.has(file.locale)) files.set(file.locale, file);
  return [...files.values()];
}

/**
 * Translates with the MO, PO and JSON files under some directories, each read when first needed.
 * Where two directories translate a message into the same locale, the earlier one wins.
 */
export function directoryTranslator(
  directories: string | URL | readonly (string | URL)[],
  { charset, useFuzzy }: DirectoryOptions = {},
): DirectoryTranslator {
  const lexicons = [directories].flat().map((path) => new LexiconIndex(resolve(pathOf(path))));
  const filesByDomain = new Map<string, LexiconFile[]>();
  // A file that failed stays here too, so that it is reported once.
  const tables = new Map<string, CompactTable | undefined>();

  const list = (domain: string, onDiagnostic?: DiagnosticHandler): LexiconFile[] => {
    const files =
      filesByDomain.get(domain) ??
      lexicons.flatMap((index) => orReport(onDiagnostic, () => filesOf(index, domain)) ?? []);
    filesByDomain.set(domain, files);
    return files;
  };

  const read = (file: LexiconFile, onDiagnostic?: DiagnosticHandler): LocaleTable[] => {
    if (!tables.has(file.path)) {
      const options = {
        charset,
        fallbackCharset: file.charset,
        useFuzzy,
        tolerant: true,
        onDiagnostic,
      };
      const table = orReport(onDiagnostic, () => readCompactTable(file.path, options));
      tables.set(file.path, table);
    }
    const table = tables.get(file.path);
    return table ? [[file.locale, table]] : [];
  };

  return {
    lexicons,
    charset,
    load(domain, locale, onDiagnostic) {
      const files = list(domain, onDiagnostic);
      return matchLocales(locale, new Set(files.map((file) => file.locale)))
        .flatMap((name) => files.filter((file) => file.locale === name))
        .flatMap((file) => read(file, onDiagnostic));
    },
  };
}

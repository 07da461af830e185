import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CompactTable } from '@lexipo/lexicon';
import { type LexiconFile, LexiconIndex, readCompactTable } from '@lexipo/lexicon/node';
import { type DiagnosticHandler, fail, LexipoError, readSettings } from '@lexipo/utils';
import { translatorOver } from '../catalogs/stores.js';
import type { LocaleTable, Translator, TranslatorOptions } from '../catalogs/translator.js';
import { pathOf } from './read-config.js';

/** How `directoryTranslator` reads its files. */
export interface DirectoryOptions extends TranslatorOptions {
  /** Overrules the charset that each file declares. */
  charset?: string;
}

/** A translator over directories, with what it was made of. */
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
 * Where two directories translate a message into the same locale, the earlier one wins. A file
 * that cannot be read is reported to the domain's `onDiagnostic`.
 * @throws A `LexipoError` with the code `translator-no-directory` if no directory is named.
 * @example
 * createDomain('shop', { translator: directoryTranslator(new URL('locale', import.meta.url)) });
 */
export function directoryTranslator(
  directories: string | URL | readonly (string | URL)[],
  settings: DirectoryOptions = {},
): DirectoryTranslator {
  const { charset, useFuzzy } = readSettings(settings, ['charset', 'useFuzzy']);
  const paths = [directories].flat();
  if (!paths.every((path) => typeof path === 'string' || path instanceof URL)) {
    const example = "directoryTranslator(new URL('messages', import.meta.url))";
    fail('translator-no-directory', `name the directory of the catalogs, as in ${example}`);
  }
  const lexicons = paths.map((path) => new LexiconIndex(resolve(pathOf(path))));
  const filesByDomain = new Map<string, LexiconFile[]>();
  // A file that failed stays here too, so that it is reported once.
  const tables = new Map<string, CompactTable | undefined>();
  let changes = 0;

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

  const filesNamed = (domain: string, name: string): LexiconFile[] =>
    list(domain).filter((file) => file.locale === name);
  const hasFailed = ({ path }: LexiconFile): boolean => tables.has(path) && !tables.get(path);

  const translator = translatorOver((domain, report) => {
    const tablesNamed = (name: string): LocaleTable[] =>
      filesNamed(domain, name).flatMap((file) => read(file, report));
    return {
      slots: new Map(),
      stamp: () => changes,
      names: () => [...new Set(list(domain, report).map((file) => file.locale))],
      tables: tablesNamed,
      status: (name) =>
        tablesNamed(name).length < filesNamed(domain, name).length ? 'failed' : 'ready',
      fetch(name) {
        for (const file of filesNamed(domain, name).filter(hasFailed)) {
          tables.delete(file.path);
          if (read(file, report).length > 0) changes++;
        }
        return undefined;
      },
      forget() {
        for (const index of lexicons) index.refresh();
        filesByDomain.clear();
        tables.clear();
        changes++;
        return [];
      },
    };
  });
  return Object.assign(translator, { lexicons, charset });
}

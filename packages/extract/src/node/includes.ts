import { realpathSync, statSync } from 'node:fs';
import { Catalog, stringifyPo } from '@lexipo/core';
import { type Loader, preprocess } from '@lexipo/preprocessor';
import { fileLoader } from '@lexipo/preprocessor/node';
import type { DiagnosticHandler } from '@lexipo/utils';

/** Where the files that `$include` lines name may be. */
export interface IncludeSettings {
  /** Searched after the catalog's own directory and the working directory. */
  includeDirectories?: readonly string[];
  /** An include outside this directory is not read. */
  root?: string;
  /** Searched in place of the working directory. */
  cwd?: string;
}

/** One name for a file, however it is reached; undefined unless it is a regular file. */
export function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

function directivesOf({ filename, directives }: Catalog): Catalog {
  const bare = new Catalog({ filename });
  bare.setItems(directives);
  return bare;
}

/** What one catalog includes, directly or not. */
export interface Reach {
  /** Those that are being updated themselves, and are seen with their changes. */
  updated: Catalog[];
  /** The entries of all other files. */
  others: Catalog;
}

/** Follows `$include` lines, only to learn which messages a file gets through them. */
export function reachOf(
  catalogs: readonly Catalog[],
  { includeDirectories, root, cwd }: IncludeSettings,
  warn: DiagnosticHandler,
): Map<Catalog, Reach> {
  const includers = catalogs.filter(({ directives }) => directives.length > 0);
  if (includers.length === 0) return new Map();
  const byFile = new Map(catalogs.map((catalog) => [realFile(catalog.filename ?? ''), catalog]));
  byFile.delete(undefined);
  const loadFile = fileLoader({ includeDirectories, root, cwd });

  const follow = (catalog: Catalog): Reach => {
    const updated = new Set<Catalog>();
    const load: Loader = (path, context) => {
      const file = loadFile(path, context);
      const known = file && byFile.get(realFile(file.filename));
      if (!known) return file;
      if (known !== catalog) updated.add(known);
      return { filename: file.filename, content: stringifyPo(directivesOf(known)) };
    };
    const others = directivesOf(catalog);
    const { diagnostics } = preprocess(others, { load, references: false, strict: false });
    for (const diagnostic of diagnostics) {
      // A file that is being updated reports its own directives, with their true lines.
      const owner = byFile.get(realFile(diagnostic.file ?? '')) ?? catalog;
      if (owner === catalog && diagnostic.code.startsWith('include-')) warn(diagnostic);
    }
    return { updated: [...updated], others };
  };
  return new Map(includers.map((catalog) => [catalog, follow(catalog)]));
}

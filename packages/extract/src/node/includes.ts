import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { type Catalog, IncludeDirective } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { type DiagnosticHandler, quoted } from '@lexipo/utils';

/** One name for a file, however it is reached; undefined unless it is a regular file. */
export function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Follows `$include` lines, only to learn which messages a file gets through them. */
export class Includes {
  readonly #byFile = new Map<string, Catalog>();
  readonly #warn: DiagnosticHandler;

  /** An included file that is itself being updated is seen with its changes. */
  constructor(known: readonly Catalog[], warn: DiagnosticHandler) {
    this.#warn = warn;
    for (const catalog of known) {
      const file = realFile(catalog.filename ?? '');
      if (file !== undefined) this.#byFile.set(file, catalog);
    }
  }

  /** All that a catalog includes, directly or not. */
  of(source: Catalog): Catalog[] {
    const reached = new Set([source]);
    for (const includer of reached) {
      for (const item of includer.items) {
        const included = item instanceof IncludeDirective && this.#load(item, source, includer);
        if (included) reached.add(included);
      }
    }
    return [...reached].slice(1);
  }

  #load(directive: IncludeDirective, source: Catalog, includer: Catalog): Catalog | undefined {
    const { path, location } = directive;
    const near = [source, includer].map(({ filename = '' }) => dirname(filename));
    for (const directory of [...near, '.']) {
      const candidate = isAbsolute(path) ? resolve(path) : join(directory, path);
      const file = realFile(candidate);
      if (file === undefined) continue;
      if (!this.#byFile.has(file)) this.#byFile.set(file, readCatalog(candidate));
      return this.#byFile.get(file);
    }
    this.#warn({
      code: 'include-not-found',
      severity: 'warning',
      message: `cannot find ${quoted(path)}, so the messages that it defines may be added here`,
      ...location,
    });
    return undefined;
  }
}

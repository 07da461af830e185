// WordPress loads a file of translations for each built script, and finds it by an md5.

import { posix, resolve } from 'node:path';
import { Catalog } from '@lexipo/core';
import { addToGroup } from '@lexipo/utils/internal';
import picomatch from 'picomatch';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { portablePath } from '../paths.js';
import type { Project } from '../project.js';
import { fileOf } from '../references.js';
import { messagesOf } from '../template.js';

/** A folder of sources may also hold PHP and `block.json`, whose texts the server translates. */
const SCRIPT_SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/i;

const normalized = (path: string): string =>
  posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');

/** What stands for `{script}`: the md5 of a script's path in its plugin, `.min.js` read as `.js`. */
export function scriptHash(script: string): string {
  // Loaded here, because it would slow the start of every command.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const path = normalized(script)
    .replace(/^\//, '')
    .replace(/\.min\.js$/, '.js');
  return createHash('md5').update(path).digest('hex');
}

/** Tells which of a domain's messages the scripts use, by the references of its template. */
export class ScriptMessages {
  /** Whether a source had an error, so that some of its messages may be missing. */
  readonly isIncomplete: boolean;
  /** The keys of the messages in each source, by the source's path from the project's root. */
  readonly #keysByFile = new Map<string, string[]>();

  constructor(project: Project, domain: ProjectDomain, log: Log) {
    const { locations, potLocations = locations, referenceRoot = '.' } = domain.settings;
    // A template without references cannot tell, so then the sources are scanned.
    const settings = { ...domain.settings, locations: 'file', potLocations: 'file' } as const;
    const pot = potLocations === 'never' ? undefined : domain.pot;
    const errorsBefore = log.errorCount;
    const { entries } = messagesOf(project, { ...domain, pot, settings }, log);
    this.isIncomplete = log.errorCount > errorsBefore;
    for (const entry of entries) {
      if (entry.obsolete) continue;
      for (const file of entry.references.map(fileOf).filter((each) => SCRIPT_SOURCE.test(each))) {
        const absolute = resolve(project.root, referenceRoot, normalized(file));
        const path = portablePath(project.root, absolute);
        addToGroup(this.#keysByFile, path, entry.key);
      }
    }
  }

  /** The keys of the messages in these files, folders and globs. */
  keysIn(sources: readonly string[]): Set<string> {
    const tests = sources.map(normalized).map((source) => {
      const fitsGlob = picomatch([source, `${source}/**`], { dot: true });
      return (path: string): boolean =>
        source === '.' || `${path}/`.startsWith(`${source}/`) || fitsGlob(path);
    });
    const files = [...this.#keysByFile].filter(([path]) => tests.some((test) => test(path)));
    return new Set(files.flatMap(([, keys]) => keys));
  }
}

/** The header and some messages of a catalog. */
export function partOf(catalog: Catalog, keys: ReadonlySet<string>): Catalog {
  const part = new Catalog({ filename: catalog.filename });
  const { headerEntry, entries } = catalog;
  const wanted = entries.filter(({ key }) => keys.has(key));
  part.setItems(headerEntry ? [headerEntry, ...wanted] : wanted);
  // The warnings about its charset decide whether its text may be converted.
  part.diagnostics.push(...catalog.diagnostics);
  return part;
}

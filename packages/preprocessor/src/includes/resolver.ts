import { type Catalog, IncludeDirective, type Item } from '@lexipo/core';
import { type Diagnostic, fail, isError, LexipoError, quoted } from '@lexipo/utils';
import { DEFAULT_MAX_DEPTH, MAX_INCLUDES } from '../limits.js';
import type { LoadedFile, Loader } from '../loader.js';
import {
  withCommentsAtTheirEntries,
  withHeaderBeforeDirectives,
  withStrayFlagsLast,
} from './arrange.js';
import type { IncludeChains } from './chains.js';
import { keepFirstDefinitions } from './first-definition.js';
import { contributes, isAscii, parseIncluded } from './read-included.js';

/** How `$include` directives are followed. */
export interface IncludeOptions {
  /** How deep includes may nest; 32 by default. */
  maxDepth?: number;
  /** Whether an include that cannot be followed throws (the default), or is only a warning. */
  strict?: boolean;
  /** Keeps the broken text of included files and reports it, instead of throwing. */
  tolerant?: boolean;
}

/** A file whose items are being copied. */
interface OpenFile {
  filename: string | undefined;
  items: Iterator<Item, undefined>;
  /** The files that its own directives have named so far. */
  named: Set<string>;
}

/** Replaces the directives of one catalog by what their files hold. */
export class IncludeResolver {
  /** The included files, in the order in which they were read. */
  readonly files = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly #catalog: Catalog;
  readonly #load: Loader;
  readonly #chains: IncludeChains;
  readonly #options: IncludeOptions;
  /** A list, not recursion: the caller may allow any depth. */
  readonly #open: OpenFile[] = [];
  readonly #items: Item[] = [];
  #followed = 0;
  #hasFailed = false;
  #needsUtf8 = false;

  constructor(catalog: Catalog, load: Loader, chains: IncludeChains, options: IncludeOptions) {
    this.#catalog = catalog;
    this.#load = load;
    this.#chains = chains;
    this.#options = options;
  }

  run(): this {
    const catalog = this.#catalog;
    if (catalog.directives.length === 0) return this;
    this.#enter(catalog.filename, withHeaderBeforeDirectives(withStrayFlagsLast(catalog.items)));
    for (let file = this.#open.at(-1); file; file = this.#open.at(-1)) {
      const item = file.items.next().value;
      if (item === undefined) this.#open.pop();
      else if (item instanceof IncludeDirective) this.#follow(item, file);
      else this.#items.push(item);
    }
    if (this.#hasFailed) throw this.#failure();
    const warn = (warning: Diagnostic): void => void this.diagnostics.push(warning);
    const items = keepFirstDefinitions(this.#items, new Set(catalog.items), warn);
    catalog.setItems(withCommentsAtTheirEntries(items));
    if (this.#needsUtf8) catalog.charset = 'UTF-8';
    return this;
  }

  /** What stopped the run comes first, before any errors that tolerant reading let pass. */
  #failure(): LexipoError {
    const rank = (found: Diagnostic): number =>
      Number(!isError(found) || /^(?:po|charset)-/.test(found.code));
    return new LexipoError(this.diagnostics.toSorted((a, b) => rank(a) - rank(b)));
  }

  #enter(filename: string | undefined, items: readonly Item[]): void {
    this.#open.push({ filename, items: items.values(), named: new Set() });
  }

  #refuse(directive: IncludeDirective, code: Diagnostic['code'], message: string): void {
    const { strict = true } = this.#options;
    const severity = strict ? 'error' : 'warning';
    this.diagnostics.push({ code, severity, message, ...directive.location });
    this.#hasFailed ||= strict;
  }

  /** The directive stays, as a comment, so that a flattened file still says what it lacks. */
  #skip(directive: IncludeDirective, code: Diagnostic['code'], reason: string): undefined {
    this.#refuse(directive, code, `cannot include "${directive.path}": ${reason}`);
    this.#items.push(new IncludeDirective(directive.path));
    return undefined;
  }

  #find(directive: IncludeDirective, includer: string | undefined): LoadedFile | undefined {
    const path = directive.path.replaceAll('\\', '/');
    try {
      const file = this.#load(path, { includer, source: this.#catalog.filename });
      if (!file) return this.#skip(directive, 'include-not-found', 'no such file');
      const { filename, passedOver } = file;
      if (passedOver !== undefined) {
        const message = `this includes ${filename}, not ${passedOver}: the source's directory is searched first`;
        const code = 'include-shadowed';
        this.diagnostics.push({ code, severity: 'warning', message, ...directive.location });
      }
      // A loader may read on demand. That happens here, where its errors are caught, or never.
      return { filename, content: this.files.has(filename) ? '' : file.content };
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      const { message } = error.diagnostics[0] ?? error;
      return this.#skip(directive, error.code, message);
    }
  }

  #follow(directive: IncludeDirective, includer: OpenFile): void {
    if (++this.#followed > MAX_INCLUDES) {
      fail('include-too-many', `more than ${MAX_INCLUDES} includes`, directive.location);
    }
    const file = this.#find(directive, includer.filename);
    if (!file) return;
    const { filename } = file;
    const { maxDepth = DEFAULT_MAX_DEPTH } = this.#options;
    const cycleStart = this.#open.findIndex((open) => open.filename === filename);
    if (cycleStart >= 0) {
      const cycle = [...this.#open.slice(cycleStart).map((open) => open.filename), filename];
      this.#refuse(directive, 'include-cycle', `the includes form a cycle: ${cycle.join(' → ')}`);
    } else if (includer.named.has(filename)) {
      // Two routes to one file are normal. One file naming it twice is a slip, which popp refuses.
      const message = `this file has already included ${quoted(directive.path)}`;
      this.#refuse(directive, 'include-repeated', message);
    } else if (this.files.has(filename)) {
      includer.named.add(filename);
    } else if (this.#open.length > maxDepth) {
      this.#skip(directive, 'include-too-deep', `includes may nest at most ${maxDepth} deep`);
    } else {
      includer.named.add(filename);
      this.#include(file, directive);
    }
  }

  #include(file: LoadedFile, directive: IncludeDirective): void {
    this.files.add(file.filename);
    this.#chains.record(file.filename, directive.location);
    const included = parseIncluded(file, this.#options.tolerant ?? false);
    if (!included) {
      const message = `"${directive.path}" is not a PO file, so nothing of it is included`;
      const code = 'include-not-po';
      this.diagnostics.push({ code, severity: 'warning', message, ...directive.location });
      return;
    }
    for (const diagnostic of included.diagnostics) this.diagnostics.push(diagnostic);
    const { charset } = this.#catalog;
    const mayNotFit = !charset.startsWith('UTF-') && charset !== included.charset;
    this.#needsUtf8 ||= mayNotFit && !isAscii(file, included);
    this.#enter(file.filename, included.items.filter(contributes));
  }
}

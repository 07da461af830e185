import { type Catalog, type Entry, parsePo, type Statistics } from '@lexipo/core';
import { formsInUse } from '@lexipo/core/internal';
import type { Location } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { type Cache, type CacheOption, type FileResults, withCache } from './cache/cache.js';
import type { ProjectDomain } from './domain.js';
import { Log } from './log.js';
import type { CatalogFile, Project, RunOptions } from './project.js';
import { readTemplate, resolveCatalog } from './read.js';
import { WordCounter } from './words.js';

/** Words of source text, by the state of their message. */
export type WordCounts = Omit<Statistics, 'obsolete'>;

/** A message that still needs a translator. Its file and line are those of its entry. */
export interface OpenMessage extends Pick<Location, 'file' | 'line'> {
  /** `incomplete` is a plural of which a form that some count selects is empty. */
  state: 'fuzzy' | 'untranslated' | 'incomplete';
  msgid: string;
  msgctxt?: string;
  /** Its places in the sources. */
  references: string[];
}

/** How far one language of one domain is. Messages are counted as `msgfmt --statistics` does. */
export interface LanguageStatus {
  domain: string;
  locale: string;
  file: string;
  messages: Statistics;
  words: WordCounts;
  /** How many of the translated messages are plurals with an empty form, if any are. */
  incomplete?: number;
  /** The share of the messages that are translated and complete, rounded down: 100 means finished. */
  percent: number;
  /** Only if it was asked for. */
  missing?: OpenMessage[];
}

/** The options of {@link projectStatus}. */
export interface StatusOptions extends RunOptions, CacheOption {
  /** Also lists the open messages. */
  missing?: boolean;
}

function stateOf({ msgstr, fuzzy }: Entry): 'translated' | 'fuzzy' | 'untranslated' {
  if (!msgstr[0]) return 'untranslated';
  return fuzzy ? 'fuzzy' : 'translated';
}

/** The translated plurals that lack a form which some count selects. */
function incompletePlurals(entries: readonly Entry[], { header }: Catalog): Set<Entry> {
  const plurals = entries.filter(
    (entry) =>
      entry.msgidPlural !== undefined && !entry.obsolete && stateOf(entry) === 'translated',
  );
  const used = plurals.length > 0 ? formsInUse(header.pluralForms) : undefined;
  const forms = used && [...used];
  return new Set(
    plurals.filter(({ msgstr }) => forms?.some((form) => !msgstr[form]) ?? msgstr.includes('')),
  );
}

interface MessageCounts {
  messages: Statistics;
  incomplete: Set<Entry>;
  /** Translated, and not incomplete. */
  finished: number;
  percent: number;
}

export function countMessages(entries: readonly Entry[], catalog: Catalog): MessageCounts {
  const messages = { total: 0, translated: 0, fuzzy: 0, untranslated: 0, obsolete: 0 };
  for (const entry of entries) messages[entry.obsolete ? 'obsolete' : stateOf(entry)]++;
  messages.total = entries.length - messages.obsolete;
  const incomplete = incompletePlurals(entries, catalog);
  const finished = messages.translated - incomplete.size;
  const percent = Math.floor((finished * 100) / Math.max(messages.total, 1));
  return { messages, incomplete, finished, percent };
}

function openMessages(entries: readonly Entry[], incomplete: ReadonlySet<Entry>): OpenMessage[] {
  return entries.flatMap((entry) => {
    const state = incomplete.has(entry) ? 'incomplete' : stateOf(entry);
    if (entry.obsolete || state === 'translated') return [];
    const { msgid, msgctxt, references, location } = entry;
    return { state, msgid, msgctxt, references, file: location.file, line: location.line };
  });
}

/**
 * Resolves the catalog's includes in place. An included entry counts if the template has it, so a
 * shared name such as a brand does not.
 */
export function entriesToCount(
  project: Project,
  domain: ProjectDomain,
  catalog: Catalog,
  templateOf = (): Catalog | undefined => readTemplate(project, domain),
): readonly Entry[] {
  if (catalog.directives.length === 0) return catalog.entries;
  const own = new Set(catalog.entries.map(({ key }) => key));
  resolveCatalog(project, domain, catalog, { references: false });
  const template = templateOf();
  return catalog.entries.filter(
    ({ key, msgid, msgctxt }) => own.has(key) || (template?.has(msgid, msgctxt) ?? true),
  );
}

/** Counts catalogs. */
export class StatusCounter {
  readonly #project: Project;
  readonly #words = new WordCounter();
  readonly #templates = new Map<string, Catalog | undefined>();

  readonly #cache: Cache | undefined;

  constructor(project: Project, cache?: Cache) {
    this.#project = project;
    this.#cache = cache;
  }

  /** Counts the catalog as it is on disk. */
  countFile(file: CatalogFile, listsMissing = false): LanguageStatus {
    const known = listsMissing ? undefined : this.#resultsOf(file)?.get(file.path, file.locale);
    if (known) return structuredClone(known);
    const bytes = readBytes(file.path);
    const catalog = parsePo(bytes, { filename: file.path });
    const canBeKept = !listsMissing && catalog.directives.length === 0;
    const status = this.count(file, catalog, listsMissing);
    if (canBeKept) this.remember(file, bytes, status);
    return status;
  }

  /** Tells the cache the status of a catalog that has these bytes, and no `$include`. */
  remember(file: CatalogFile, bytes: Uint8Array, status: LanguageStatus): void {
    this.#resultsOf(file)?.set(file.path, file.locale, bytes, structuredClone(status));
  }

  /** It resolves the catalog's includes in place. */
  count(file: CatalogFile, catalog: Catalog, listsMissing = false): LanguageStatus {
    const { domain, locale, path } = file;
    const entries = entriesToCount(this.#project, domain, catalog, () => this.#templateOf(domain));
    const { messages, incomplete, percent } = countMessages(entries, catalog);
    const words = { total: 0, translated: 0, fuzzy: 0, untranslated: 0 };
    for (const entry of entries) {
      if (entry.obsolete) continue;
      const count =
        this.#words.count(entry.msgid, entry) + this.#words.count(entry.msgidPlural, entry);
      words[stateOf(entry)] += count;
      words.total += count;
    }
    const status: LanguageStatus = {
      domain: domain.name,
      locale,
      file: path,
      messages,
      words,
      percent,
    };
    if (incomplete.size > 0) status.incomplete = incomplete.size;
    if (listsMissing) status.missing = openMessages(entries, incomplete);
    return status;
  }

  #resultsOf({ domain }: CatalogFile): FileResults<LanguageStatus> | undefined {
    return this.#cache?.results(`status of ${domain.name}`);
  }

  #templateOf(domain: ProjectDomain): Catalog | undefined {
    if (!this.#templates.has(domain.name)) {
      this.#templates.set(domain.name, readTemplate(this.#project, domain));
    }
    return this.#templates.get(domain.name);
  }
}

/**
 * Counts the messages and words of each language. A catalog that cannot be read has no row.
 *
 * @throws A `LexipoError` for an unknown domain or locale and, without `onDiagnostic`, for a
 * catalog that cannot be read.
 * @example
 * for (const { locale, percent } of projectStatus(loadProject())) console.log(locale, percent);
 */
export function projectStatus(project: Project, options: StatusOptions = {}): LanguageStatus[] {
  const log = new Log(options);
  return withCache(project, options, (cache) => {
    const counter = new StatusCounter(project, cache);
    const count = (file: CatalogFile): LanguageStatus => counter.countFile(file, options.missing);
    return log.finish(log.each('counting', project.catalogs(options), count));
  });
}

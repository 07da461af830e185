import { type Catalog, type Entry, type Statistics, splitMessage } from '@lexipo/core';
import type { Location } from '@lexipo/utils';
import { Log } from './log.js';
import type { CatalogFile, Project, RunOptions } from './project.js';
import { readPo, readTemplate, resolveCatalog } from './read.js';

/** Words of source text, by the state of their message. */
export type WordCounts = Omit<Statistics, 'obsolete'>;

/** A message that still needs a translator. Its file and line are those of its entry. */
export interface OpenMessage extends Pick<Location, 'file' | 'line'> {
  state: 'fuzzy' | 'untranslated';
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
  /** The translated share of the messages, rounded down, so that 100 means finished. */
  percent: number;
  /** Only if it was asked for. */
  missing?: OpenMessage[];
}

/** The options of {@link projectStatus}. */
export interface StatusOptions extends RunOptions {
  /** Also lists the open messages. */
  missing?: boolean;
}

// Chinese and Japanese have no spaces, and are counted by the character.
const WORD = /[\u3040-\u30ff\u3400-\u9fff]|[^\s\u3040-\u30ff\u3400-\u9fff]+/g;
const PUNCTUATION = /^[!-/:-@[-`{-¿\u2000-\u2bff\u3000-\u303f]+$/;
// Most messages have no character that could start a placeholder or a tag.
const PLAIN_TEXT = /^[a-z\d ,.!?'-]*$/i;

function proseOf(text: string, flags: readonly string[]): string {
  if (PLAIN_TEXT.test(text)) return text;
  return splitMessage(text, flags)
    .map((piece) => (piece.isProtected ? ' ' : piece.text))
    .join('');
}

function countWords(text: string, flags: readonly string[]): number {
  const words = proseOf(text, flags).match(WORD) ?? [];
  return words.filter((word) => !PUNCTUATION.test(word)).length;
}

function stateOf({ msgstr, fuzzy }: Entry): 'translated' | OpenMessage['state'] {
  if (!msgstr[0]) return 'untranslated';
  return fuzzy ? 'fuzzy' : 'translated';
}

function openMessages(entries: readonly Entry[]): OpenMessage[] {
  return entries.flatMap((entry) => {
    const state = stateOf(entry);
    if (entry.obsolete || state === 'translated') return [];
    const { msgid, msgctxt, references, location } = entry;
    return { state, msgid, msgctxt, references, file: location.file, line: location.line };
  });
}

/** Counts catalogs. The languages share their msgids, so the words of each are counted once. */
export class StatusCounter {
  readonly #project: Project;
  readonly #words = new Map<string, number>();
  readonly #templates = new Map<string, Catalog | undefined>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** It resolves the catalog's includes in place. */
  count(file: CatalogFile, catalog: Catalog, listsMissing = false): LanguageStatus {
    const entries = this.#entriesOf(file, catalog);
    const words = { total: 0, translated: 0, fuzzy: 0, untranslated: 0 };
    const messages = { ...words, obsolete: 0 };
    for (const entry of entries) {
      if (entry.obsolete) {
        messages.obsolete++;
        continue;
      }
      const state = stateOf(entry);
      const count = this.#wordsIn(entry.msgid, entry) + this.#wordsIn(entry.msgidPlural, entry);
      messages[state]++;
      messages.total++;
      words[state] += count;
      words.total += count;
    }
    const percent = Math.floor((messages.translated * 100) / Math.max(messages.total, 1));
    const { domain, locale, path } = file;
    const status = { domain: domain.name, locale, file: path, messages, words, percent };
    return listsMissing ? { ...status, missing: openMessages(entries) } : status;
  }

  /** An included entry counts if the template has it. Shared names such as a brand do not. */
  #entriesOf({ domain }: CatalogFile, catalog: Catalog): readonly Entry[] {
    if (catalog.directives.length === 0) return catalog.entries;
    const own = new Set(catalog.entries.map(({ key }) => key));
    resolveCatalog(this.#project, domain, catalog, { references: false });
    if (!this.#templates.has(domain.name)) {
      this.#templates.set(domain.name, readTemplate(this.#project, domain));
    }
    const template = this.#templates.get(domain.name);
    return catalog.entries.filter(
      ({ key, msgid, msgctxt }) => own.has(key) || (template?.has(msgid, msgctxt) ?? true),
    );
  }

  #wordsIn(text: string | undefined, entry: Entry): number {
    if (text === undefined) return 0;
    let count = this.#words.get(text);
    if (count === undefined) {
      count = countWords(text, entry.flags);
      this.#words.set(text, count);
    }
    return count;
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
  const counter = new StatusCounter(project);
  const count = (file: CatalogFile): LanguageStatus =>
    counter.count(file, readPo(file.path), options.missing);
  return log.finish(log.each('counting', project.catalogs(options), count));
}

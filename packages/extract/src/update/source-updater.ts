import { Catalog, currentDate, Entry, pluralFormsFor, updateWarnings } from '@lexipo/core';
import { type Changes, reconcile, templatePolicy, withOwnContexts } from '@lexipo/core/internal';
import { type Diagnostic, quoted } from '@lexipo/utils';
import { followSources, type SourceOptions } from './policy.js';
import type { PlacedMessage } from './source-message.js';
import { warnOfSpellings } from './spelling.js';
import { type Destination, finderIn, SourceTemplate } from './template.js';
import type { TemplateMessage } from './template-message.js';
import type { Neighbours, Updater, UpdateTarget } from './updater.js';
import { restyle, usesOf, usesOutside } from './uses.js';

export interface SourceUpdaterOptions extends SourceOptions {
  /** Gives each language the template file's entries from files that the run does not scan. */
  spreadsTemplate?: boolean;
}

const HINT = 'are these all the sources, and are their domain and markers the right ones?';

export function warnOfNoMessages(file?: string): Diagnostic[] {
  return updateWarnings({ file, messages: 0, translations: 0, retired: [], hint: HINT });
}

/** Brings the files of a domain up to its sources, templates first. It holds on to none of them. */
export class SourceUpdater implements Updater {
  readonly #options: SourceUpdaterOptions;
  readonly #calls: readonly PlacedMessage[];
  #madeTemplate: SourceTemplate | undefined;
  #vanished: Entry[] = [];
  /** A file that lacks a message with two spellings gets the one that its template has. */
  readonly #spelledInTemplate = new Map<string, Entry>();
  /** The template file's entries that refer to a file which is not scanned. */
  readonly #usedElsewhere = new Map<string, Entry>();
  /** Those of them that no scanned file uses. */
  readonly #onlyElsewhere = new Catalog();
  readonly #declinedFormats = new Map<string, string[]>();
  /** For each message that only references to missing files keep active, the first of those. */
  readonly #deadReferences = new Map<string, { msgid: string; missing: string; file?: string }>();

  constructor(messages: readonly PlacedMessage[], options: SourceUpdaterOptions) {
    this.#options = options;
    this.#calls = messages;
  }

  /** Made late, because a run whose files are all known to be up to date needs none. */
  get #template(): SourceTemplate {
    this.#madeTemplate ??= new SourceTemplate(this.#calls, this.#options);
    return this.#madeTemplate;
  }

  update(target: UpdateTarget, neighbours: Neighbours): Changes {
    const { catalog, locale, keepsCharset, locations = this.#options.locations } = target;
    const { included } = neighbours;
    const language = [catalog.header.language, locale].find((name) => name && pluralFormsFor(name));
    const settings = { language: locale && (language ?? locale), keepsCharset };
    const elsewhere = withOwnContexts(catalog, this.#onlyElsewhere.entries, included);
    const usedElsewhere = new Map(this.#usedElsewhere);
    for (const entry of elsewhere) usedElsewhere.set(entry.key, entry);
    const destination = this.#destination(target, included);
    const { messages, ...changes } = followSources(catalog, this.#template, destination, {
      ...this.#options,
      ...neighbours,
      ...settings,
      locations,
      vanished: this.#vanished,
      usedElsewhere,
      declinedFormats: this.#declinedFormats,
      onDeadReferences: ({ key, msgid }, [reference = '']) => {
        if (this.#deadReferences.has(key) || usedElsewhere.has(key)) return;
        this.#deadReferences.set(key, { msgid, missing: reference, file: catalog.filename });
      },
    });
    changes.warnings.push(...warnOfSpellings(catalog, messages));
    if (changes.retired.some((entry) => entry.translated)) {
      const outcome = { ...changes, messages: this.#calls.length, revived: changes.added };
      changes.warnings.push(...updateWarnings({ ...outcome, file: catalog.filename, hint: HINT }));
    }
    if (locale === undefined) this.#noteTemplate(catalog, messages, changes);
    if (locale === undefined || elsewhere.length === 0) return changes;

    // Another tool keeps the references and comments of its entries, so only what is missing or
    // has another plural is taken.
    const more = reconcile(catalog, elsewhere, {
      ...templatePolicy(catalog, this.#onlyElsewhere, { fuzzyMatching: false, included }),
      ...settings,
      isCurrent: (entry, message) => !entry.obsolete && entry.msgidPlural === message.msgidPlural,
      retires: () => false,
      placement: 'last',
    });
    return {
      ...changes,
      added: changes.added.concat(more.added),
      madeFuzzy: changes.madeFuzzy.concat(more.madeFuzzy),
      warnings: changes.warnings.concat(more.warnings),
      convertedToUtf8: changes.convertedToUtf8 || more.convertedToUtf8,
    };
  }

  finish(): Diagnostic[] {
    const warnings = this.#template.pluralConflicts();
    const [first, ...others] = this.#deadReferences.values();
    if (!first) return warnings;
    const more =
      others.length > 0 ? `, as do ${others.length} more entries for such references` : '';
    const cause = `${quoted(first.msgid)} stays active only for its reference ${quoted(first.missing)}, which names no file${more}`;
    const message = `${cause}; delete the entries that the program no longer shows`;
    const { file } = first;
    return [...warnings, { code: 'extract-dead-reference', severity: 'warning', message, file }];
  }

  /** Stamps the template file, and notes what the languages are to take from it. */
  #noteTemplate(template: Catalog, messages: readonly TemplateMessage[], changes: Changes): void {
    const { scope, locations, spreadsTemplate } = this.#options;
    const { added, retired } = changes;
    this.#vanished = this.#vanished.concat(retired);
    if (added.length + retired.length > 0 && template.header.has('POT-Creation-Date')) {
      template.header.creationDate = currentDate();
    }
    for (const { msgid, msgidPlural, sources } of messages) {
      if (!sources.some(({ otherSpelling }) => otherSpelling)) continue;
      this.#spelledInTemplate.set(msgid, new Entry({ msgid, msgidPlural, obsolete: true }));
    }
    if (!spreadsTemplate) return;
    const scanned = new Set(messages.map(({ msgid, msgctxt }) => template.get(msgid, msgctxt)));
    const onlyElsewhere: Entry[] = [];
    for (const entry of template.entries.filter(({ obsolete }) => !obsolete)) {
      const declined = entry.flags.filter((flag) => /^no-.+-format$/.test(flag));
      if (declined.length > 0) this.#declinedFormats.set(entry.key, declined);
      if (usesOutside(usesOf(entry, scope), scope).references.length === 0) continue;
      const copy = entry.clone({ references: restyle(entry.references, locations) });
      this.#usedElsewhere.set(entry.key, copy);
      if (!scanned.has(entry)) onlyElsewhere.push(copy);
    }
    this.#onlyElsewhere.setItems(onlyElsewhere);
  }

  #destination({ catalog, locale }: UpdateTarget, included: readonly Catalog[]): Destination {
    const findHere = finderIn(catalog);
    const find: Destination['find'] = (msgid, msgctxt) =>
      findHere(msgid, msgctxt) ??
      included.find((other) => other.has(msgid, msgctxt))?.get(msgid, msgctxt) ??
      this.#spelledInTemplate.get(msgid);
    return { locale, find };
  }
}

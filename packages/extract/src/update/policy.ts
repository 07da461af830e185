// How a catalog follows the sources. A run may see only some of them, so it replaces only its own
// references, and an entry that another file uses keeps its plural, flags and comments.
import {
  type Catalog,
  Entry,
  fitEmptyForms,
  reshapePlural,
  restoreFlags,
  reviveEntry,
} from '@lexipo/core';
import {
  type Changes,
  commentTextOf,
  reconcile,
  refreshFlags,
  sameStrings,
  type UpdateContext,
  type UpdatePolicy,
} from '@lexipo/core/internal';
import { type LanguageTraits, languageByExtension } from '../languages/language.js';
import { commentsAsGnu, mergeComments } from './extracted-comments.js';
import { referenceTargets } from './id-references.js';
import type { MergeOptions } from './merge-options.js';
import type { Destination, SourceTemplate } from './template.js';
import { oppositeOf, type TemplateMessage } from './template-message.js';
import {
  fileOf,
  hasFileExtension,
  isKindFlag,
  isUsed,
  joinUses,
  NO_USES,
  setUses,
  type Uses,
  usesOf,
  usesOutside,
} from './uses.js';

export interface SourceOptions extends MergeOptions {
  /** The language whose plural rule the catalog gets with its first plural. */
  language?: string | undefined;
  keepsCharset?: boolean | undefined;
  /** A source could not be read, and no reference says which entries are from it. So all stay. */
  keepsAll?: boolean;
  /** The template file's entries with a reference to a file that the run does not scan, by key. */
  usedElsewhere?: ReadonlyMap<string, Entry>;
  /** The template file's flags such as `no-c-format`, by key. */
  declinedFormats?: ReadonlyMap<string, readonly string[]>;
  /** Hears of an entry that stays active only for references to files that do not exist. */
  onDeadReferences?(entry: Entry, references: readonly string[]): void;
}

type Trait = 'marksNewFuzzy' | 'needsUnfoldedPlurals';

class SourceRules {
  readonly #catalog: Catalog;
  readonly #options: SourceOptions;
  readonly #languages: readonly LanguageTraits[];
  readonly #vanished: ReadonlySet<string>;
  #isReferenceTarget: ((entry: Entry) => boolean) | undefined;

  constructor(catalog: Catalog, languages: readonly LanguageTraits[], options: SourceOptions) {
    this.#catalog = catalog;
    this.#options = options;
    this.#languages = languages.filter(({ followsGnu }) => !followsGnu);
    this.#vanished = new Set(options.vanished?.map(({ key }) => key));
  }

  create(message: TemplateMessage, context: UpdateContext): Entry {
    const { msgid, msgctxt, msgidPlural } = message;
    const entry = new Entry({ msgid, msgctxt, msgidPlural, flags: message.flags });
    entry.fuzzy = message.has('marksNewFuzzy');
    context.memory.suggest(entry);
    this.refresh(entry, message, context);
    return entry;
  }

  /** A quick test that `refresh` would change nothing. It leaves the entry's comments unparsed. */
  isCurrent(entry: Entry, message: TemplateMessage, { formCount }: UpdateContext): boolean {
    const { usedElsewhere, declinedFormats, locations = 'full' } = this.#options;
    const isPlural = message.msgidPlural !== undefined;
    if (entry.obsolete || entry.msgidPlural !== message.msgidPlural) return false;
    if (entry.msgstr.length !== (isPlural ? formCount : 1)) return false;
    if (isPlural && message.mayNeedUnfoldedPlurals) return false;
    if (usedElsewhere?.has(entry.key) || declinedFormats?.has(entry.key)) return false;
    // Nearly every language has the same comments above a message, so they are compared once.
    const text = commentTextOf(entry);
    const known = message.currentComments;
    if (known && known.text === text && known.locations === locations) return true;
    if (!this.#hasCurrentComments(entry, message)) return false;
    if (text !== undefined && known?.locations !== locations && !entry.fuzzy) {
      message.currentComments = { text, locations };
    }
    return true;
  }

  #hasCurrentComments(entry: Entry, message: TemplateMessage): boolean {
    const own = this.#usesOf(message);
    const { references = [], flags = [], extractedComments = [], previous } = entry.toJSON();
    if (previous || own.kinds.length > 0 || flags.some(isKindFlag)) return false;
    const keepsNotes = (isShared: boolean): boolean =>
      sameStrings(extractedComments, this.#notesFor(extractedComments, message, isShared));
    return (
      sameStrings(references, own.references) &&
      (sameStrings(flags, message.flags) || !message.decidesAnyFlags) &&
      keepsNotes(false) &&
      keepsNotes(true)
    );
  }

  #notesFor(old: string[], message: TemplateMessage, isShared: boolean): string[] {
    const { comments } = message;
    if (comments.length + old.length === 0) return old;
    return message.has('followsGnu')
      ? commentsAsGnu(old, comments, isShared)
      : mergeComments(old, comments, this.#options.commentTags ?? [], isShared);
  }

  refresh(entry: Entry, message: TemplateMessage, { formCount }: UpdateContext): void {
    const { scope, keepsAll, usedElsewhere } = this.#options;
    reviveEntry(entry);
    const before = usesOf(entry, scope);
    const others = usesOutside(before, scope);
    const inTemplate = usedElsewhere?.get(entry.key);
    const isShared = keepsAll || isUsed(others) || (inTemplate !== undefined && !isUsed(before));
    setUses(entry, before, joinUses(others, this.#usesOf(message)));

    const keepsPlural = isShared && !inTemplate;
    const plural = message.msgidPlural ?? (keepsPlural ? entry : inTemplate)?.msgidPlural;
    this.#restoreFlags(entry, message, isShared);
    const isReshaped = reshapePlural(entry, plural, formCount);
    // The new plural may allow the flags to be restored. A second run must have nothing left to do.
    if (isReshaped) this.#restoreFlags(entry, message, isShared);
    this.#takeFlags(entry, message, isShared, isReshaped);
    fitEmptyForms(entry, formCount);
    const trait = 'needsUnfoldedPlurals';
    if (plural !== undefined && (message.has(trait) || this.#usedByLanguageWith(others, trait))) {
      entry.unfoldPlural();
    }
    // If Perl starts to use an untranslated message, it becomes fuzzy, as it would if Perl had been
    // the first to use it. So the order of the runs does not show.
    if (!entry.translated && isUsed(before) && message.has('marksNewFuzzy')) {
      entry.fuzzy ||= !this.#usedByLanguageWith(before, 'marksNewFuzzy');
    }
    entry.extractedComments = this.#notesFor(entry.extractedComments, message, isShared);
  }

  /** Takes this run's references off an entry that it did not find, and tells if it is now unused. */
  retires(entry: Entry): boolean {
    const { scope, keepsAll, ownsUnreferenced, usedElsewhere } = this.#options;
    if (keepsAll) return false;
    const before = usesOf(entry, scope);
    // No source ever used this entry, so a person added it.
    if (!isUsed(before) && !ownsUnreferenced && !this.#vanished.has(entry.key)) return false;
    const after = this.#withoutLeftovers(entry, before, usesOutside(before, scope));
    const inTemplate = usedElsewhere?.get(entry.key);
    if (inTemplate && !isUsed(after)) {
      setUses(entry, before, { ...NO_USES, references: inTemplate.references });
      return false;
    }
    setUses(entry, before, after);
    if (!isUsed(after)) {
      const { included = [], referrers = [] } = this.#options;
      this.#isReferenceTarget ??= referenceTargets([this.#catalog, ...included, ...referrers]);
      return !this.#isReferenceTarget(entry);
    }
    const wasMarked = !entry.translated && this.#usedByLanguageWith(before, 'marksNewFuzzy');
    if (wasMarked && !this.#usedByLanguageWith(after, 'marksNewFuzzy')) entry.fuzzy = false;
    return false;
  }

  /** Drops references that are no paths, such as `loco:5b7d`, once the last real one is gone. */
  #withoutLeftovers(entry: Entry, before: Uses, after: Uses): Uses {
    const { scope, onDeadReferences } = this.#options;
    const files = after.references.map(fileOf);
    if (!scope?.hasFile || files.length === 0 || after.kinds.length > 0) return after;
    if (files.some((file) => scope.hasFile?.(file))) return after;
    if (files.length < before.references.length && !files.some(hasFileExtension)) return NO_USES;
    onDeadReferences?.(entry, after.references);
    return after;
  }

  /** Undoes what an update from a wrong template did to the flags. */
  #restoreFlags(entry: Entry, message: TemplateMessage, isShared: boolean): void {
    if (!entry.previous || isShared) return;
    restoreFlags(entry, message.flags, { ownRange: !message.decidesAllFlags });
  }

  /** Flags that a scanner decided on replace the entry's. Guessed ones are only for a new entry. */
  #takeFlags(entry: Entry, message: TemplateMessage, isShared: boolean, isReshaped: boolean): void {
    if (message.decidesAllFlags && !isShared) {
      refreshFlags(entry, message.flags, isReshaped);
      return;
    }
    const isDecided = (flag: string): boolean =>
      message.sources.some(({ flags }) => flags?.includes(flag));
    const declined = this.#options.declinedFormats?.get(entry.key) ?? [];
    const given = message.decidesAnyFlags
      ? message.flags.filter(isDecided)
      : declined.filter((flag) => entry.hasFlag(oppositeOf(flag)));
    if (given.length === 0) return;
    const others = entry.flags.filter((flag) => !given.includes(oppositeOf(flag)));
    refreshFlags(entry, [...new Set([...others, ...given])], isReshaped);
  }

  #usesOf(message: TemplateMessage): Uses {
    const { locations = 'full', ownsUnreferenced } = this.#options;
    return locations === 'never' && ownsUnreferenced ? NO_USES : message.uses(locations);
  }

  /**
   * Whether a source that uses the entry has this trait. A file of no known language counts as
   * Perl.
   */
  #usedByLanguageWith({ references, kinds }: Uses, trait: Trait): boolean {
    const fileHas = (reference: string): boolean | undefined => {
      const language = languageByExtension(fileOf(reference), this.#languages);
      return language ? language[trait] : trait === 'marksNewFuzzy';
    };
    return (
      this.#languages.some((one) => one[trait] && kinds.includes(one.name)) ||
      references.some(fileHas)
    );
  }
}

/** Brings one catalog up to the template of the sources. Returns also the messages that it took. */
export function followSources(
  catalog: Catalog,
  template: SourceTemplate,
  destination: Destination,
  options: SourceOptions,
): Changes & { messages: readonly TemplateMessage[] } {
  const rules = new SourceRules(catalog, template.languages, options);
  const policy: UpdatePolicy<TemplateMessage> = {
    create: (message, context) => rules.create(message, context),
    isCurrent: (entry, message, context) => rules.isCurrent(entry, message, context),
    refresh: (entry, message, context) => rules.refresh(entry, message, context),
    retires: (entry) => rules.retires(entry),
    // Some `#.` lines may be another tool's, which no scan would bring back.
    keepExtractedComments: true,
    placement: options.order ?? 'sorted',
    suggestsFor: options.suggest ? template.common : undefined,
    included: options.included,
    language: options.language,
    msgidCharset: 'UTF-8',
    keepsCharset: options.keepsCharset,
  };
  const messages = template.messagesFor(destination, catalog);
  return { ...reconcile(catalog, messages, policy), messages };
}

import { type Catalog, countTranslations, currentDate, Entry, updateWarnings } from '@lexipo/core';
import { type Diagnostic, type DiagnosticHandler, parseLocale, quoted } from '@lexipo/utils';
import type { Language } from '../languages/language.js';
import { Habits } from '../update/habits.js';
import type { MergeOptions, MergeReport } from '../update/merge.js';
import { Merger } from '../update/merger.js';
import { type OwnUsesOf, ownUsesUnder, remembering } from '../update/own-uses.js';
import type { PlacedMessage } from '../update/source-message.js';
import type { LocationStyle } from '../update/uses.js';
import {
  type Destination,
  finderIn,
  type WantedMessage,
  WantedMessages,
} from '../update/wanted.js';
import { type IncludeSettings, reachOf } from './includes.js';
import { withBuiltIn } from './scan-file.js';

/** One PO file of a domain. Includes are looked for beside its catalog's `filename`. */
export interface DomainCatalog {
  catalog: Catalog;
  /** Absent for a template. */
  locale?: string;
  /** For a file whose references differ in style from the rest of the domain's. */
  locations?: LocationStyle;
}

/** How `mergeDomain` treats all files of a domain. */
export interface MergeDomainOptions
  extends Omit<MergeOptions, 'locale' | 'included' | 'referrers' | 'vanished' | 'languages'>,
    IncludeSettings {
  /** Languages of your own, beside the built-in ones. */
  languages?: readonly Language[];
  /** Gets the warnings. */
  onDiagnostic?: DiagnosticHandler;
}

const HINT = 'are these all the sources, and are their domain and markers the right ones?';

const languageOf = (locale = ''): string | undefined => parseLocale(locale)?.language;

export function warnOfNoMessages(file?: string): Diagnostic[] {
  return updateWarnings({ file, messages: 0, translations: 0, retired: [], hint: HINT });
}

const OTHER_BLANKS = [
  {
    code: 'template-other-blanks',
    verbatim: false,
    cause: 'Log::Report::Template squeezes the blanks of a block from 1.03 on, and not before',
    advice:
      'respell the msgid for your version, and use --keep-blanks or "keepBlanks" only for an older one',
  },
  {
    code: 'message-other-blanks',
    verbatim: true,
    cause: 'only Log::Report looks a text up without its outer whitespace',
    advice: "respell the msgid as in the source, or name the domain with use Log::Report 'domain'",
  },
] as const;

/** Only one of the two spellings is looked up, and we cannot see which run time serves the site. */
function warnOfSpellings({ filename }: Catalog, wanted: readonly WantedMessage[]): Diagnostic[] {
  const kept = wanted.filter(({ isOtherSpelling }) => isOtherSpelling);
  return OTHER_BLANKS.flatMap(({ code, verbatim, cause, advice }): Diagnostic[] => {
    const [first, ...others] = kept.filter(
      ({ sources }) => Boolean(sources[0]!.verbatim) === verbatim,
    );
    if (!first) return [];
    const what = quoted(first.msgid) + (others.length > 0 ? ` and ${others.length} more` : '');
    const message = `kept ${what} with other blanks than a new entry gets; ${cause}: ${advice}`;
    return [{ code, severity: 'warning', message, file: filename }];
  });
}

/** Merges a domain's messages into its files, templates first. It holds on to none of them. */
export class DomainMerge {
  readonly warnings: Diagnostic[];
  readonly #options: MergeDomainOptions;
  readonly #messageCount: number;
  readonly #wanted: WantedMessages;
  readonly #habits: Habits;
  #vanished: Entry[] = [];
  /** A file that lacks a message with two spellings gets the one that its template has. */
  readonly #spelledInTemplate = new Map<string, Entry>();

  constructor(messages: readonly PlacedMessage[], options: MergeDomainOptions) {
    this.#options = options;
    this.#messageCount = messages.length;
    this.#wanted = new WantedMessages(messages, options.contextRules);
    this.#habits = new Habits(withBuiltIn(options.languages));
    this.warnings = this.#wanted.pluralConflicts();
  }

  /** Merges into one file. Without its neighbours, that is right only where no file has includes. */
  into(
    file: DomainCatalog,
    neighbours?: Pick<MergeOptions, 'included' | 'referrers'>,
    ownUsesOf?: OwnUsesOf,
  ): MergeReport {
    const { catalog, locale, locations = this.#options.locations } = file;
    const translations = countTranslations(catalog);
    const options = { ...this.#options, ...neighbours, locations, vanished: this.#vanished };
    const wanted = this.#wanted.in(this.#destination(file, neighbours?.included ?? []));
    const report = new Merger(catalog, this.#habits, options, ownUsesOf).run(wanted);
    this.warnings.push(...warnOfSpellings(catalog, wanted));
    const retired = report.vanished;
    if (retired.some((entry) => entry.translated)) {
      const outcome = { messages: this.#messageCount, translations, retired, hint: HINT };
      this.warnings.push(
        ...updateWarnings({ file: catalog.filename, revived: report.added, ...outcome }),
      );
    }
    if (locale !== undefined) return report;

    this.#vanished = this.#vanished.concat(retired);
    if (report.added.length + retired.length > 0 && catalog.header.has('POT-Creation-Date')) {
      catalog.header.creationDate = currentDate();
    }
    for (const { msgid, msgidPlural, sources } of wanted) {
      if (!sources.some(({ otherSpelling }) => otherSpelling)) continue;
      this.#spelledInTemplate.set(msgid, new Entry({ msgid, msgidPlural, obsolete: true }));
    }
    return report;
  }

  /** A file whose name only looks like a locale, such as an included `app.po`, is left out. */
  intoAll<File extends DomainCatalog>(files: readonly File[]): Map<File, MergeReport> {
    const catalogs = files.map(({ catalog }) => catalog);
    const reach = reachOf(catalogs, this.#options, (warning) => this.warnings.push(warning));
    const includers = files.filter(({ catalog }) => reach.has(catalog));
    const includersOf = (included: Catalog): File[] =>
      includers.filter(({ catalog }) => reach.get(catalog)!.updated.includes(included));
    const isShared = ({ catalog, locale }: File): boolean =>
      locale !== undefined &&
      languageOf(catalog.header.language) !== languageOf(locale) &&
      includersOf(catalog).some((file) => languageOf(file.locale) !== languageOf(locale));
    // Templates tell what has vanished, and `nl.po` must have its messages before the `nl_BE.po`
    // that includes it.
    const rank = ({ catalog, locale }: File): number =>
      locale === undefined ? -1 : (reach.get(catalog)?.updated.length ?? 0);

    const usesByStyle = new Map<LocationStyle | undefined, OwnUsesOf>();
    for (const { locations = this.#options.locations } of files) {
      usesByStyle.set(locations, remembering(ownUsesUnder({ ...this.#options, locations })));
    }

    const reports = new Map<File, MergeReport>();
    for (const file of files.filter((one) => !isShared(one)).sort((a, b) => rank(a) - rank(b))) {
      const own = reach.get(file.catalog);
      const included = own && [...own.updated, own.others];
      const referrers = includersOf(file.catalog).map(({ catalog }) => catalog);
      const ownUsesOf = usesByStyle.get(file.locations ?? this.#options.locations);
      reports.set(file, this.into(file, { included, referrers }, ownUsesOf));
    }
    return reports;
  }

  #destination({ catalog, locale }: DomainCatalog, included: readonly Catalog[]): Destination {
    const findHere = finderIn(catalog);
    const find: Destination['find'] = (msgid, msgctxt) =>
      findHere(msgid, msgctxt) ??
      included.find((other) => other.has(msgid, msgctxt))?.get(msgid, msgctxt) ??
      this.#spelledInTemplate.get(msgid);
    return { locale, find };
  }
}

/**
 * Merges messages into all catalogs of a domain, in place, and reports on each. It warns if there
 * are no messages, if most of a catalog's translations are retired, and of a msgid with two plurals.
 * Throws a `LexipoError` if an included PO file is broken.
 *
 * @example
 * const files = [{ catalog: template }, { catalog: dutch, locale: 'nl' }];
 * mergeDomain(files, sources.messagesOf('shop') ?? [], { scope: sources.scope() });
 */
export function mergeDomain<File extends DomainCatalog>(
  files: readonly File[],
  messages: readonly PlacedMessage[],
  options: MergeDomainOptions = {},
): Map<File, MergeReport> {
  const merge = new DomainMerge(messages, options);
  const reports = merge.intoAll(files);
  const { warnings } = merge;
  if (messages.length === 0 && !warnings.some(({ code }) => code === 'update-no-messages')) {
    warnings.push(...warnOfNoMessages(files[0]?.catalog.filename));
  }
  for (const warning of warnings) options.onDiagnostic?.(warning);
  return reports;
}

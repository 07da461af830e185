// Compares a domain's catalogs with the code, to learn which files hold its messages.
import { posix, resolve } from 'node:path';
import type { Entry } from '@lexipo/core';
import type { FoundMessage } from '@lexipo/extract';
import { findLanguage } from '@lexipo/extract/internal';
import { type Diagnostic, isError } from '@lexipo/utils';
import type { SourceKeys } from '../config/source-keys.js';
import { portablePath } from '../paths.js';
import { fileOf } from '../references.js';
import { languagesOf } from '../sources/settings.js';
import type { Conventions } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { byFrequency, folderHolding, isInside } from './folders.js';
import { directoryOf, domainNameOf, type FoundLayout } from './layouts.js';
import { finderOf, keysOf, languageByTrial, learnCommentTags, learnKeywords } from './markup.js';
import type { Notes } from './notes.js';
import { type DomainCatalogs, readCatalogs } from './read-catalogs.js';
import type { SourceReader, Survey } from './survey.js';

/** What is known of one domain before the others are looked at. */
export interface Examined {
  layout: FoundLayout;
  catalogs: DomainCatalogs;
  conventions: Conventions;
  /** Whether it is of an ecosystem whose markers lexipo has. */
  isKnown: boolean;
  keys: SourceKeys;
  reader: SourceReader;
  /** The folder of its package. Some sources may lie outside. */
  home: string;
  /** The model's entries, by the existing file that they refer to. */
  referenced: Map<string, Entry[]>;
  /** The files that are known to be its sources. */
  holders: string[];
  /** The language of each holder whose name does not tell it. */
  oddFiles: Map<string, string>;
}

/** A folder of tests or built files with this many messages of its own is a part of the program. */
const FEWEST_IN_OTHER_FOLDER = 5;

export function filesOf(survey: Survey, { referenceRoot }: DomainCatalogs, entry: Entry): string[] {
  return entry.references.map((text) => {
    const absolute = resolve(survey.root, referenceRoot, fileOf(text).replaceAll('\\', '/'));
    const path = portablePath(survey.root, absolute);
    // The build may make `config.py` from `config.py.in` or `config.in`.
    return (
      [path, `${path}.in`, path.replace(/\.\w+$/, '.in')].find((each) => survey.has(each)) ?? path
    );
  });
}

export const messagesOf = (
  { reader, oddFiles }: Pick<Examined, 'reader' | 'oddFiles'>,
  paths: readonly string[],
): FoundMessage[] => paths.flatMap((path) => reader.messagesIn(path, oddFiles.get(path)));

/** Why a file cannot be scanned, if it cannot. */
export function faultOf({ reader, oddFiles }: Examined, path: string): Diagnostic | undefined {
  const scanned = reader.scan(path, oddFiles.get(path));
  return scanned?.isIncomplete ? scanned.diagnostics[0] : scanned?.diagnostics.find(isError);
}

function referencedFiles(survey: Survey, catalogs: DomainCatalogs): Map<string, Entry[]> {
  const referenced = new Map<string, Entry[]>();
  for (const entry of catalogs.entries) {
    for (const path of new Set(filesOf(survey, catalogs, entry))) {
      if (!survey.has(path)) continue;
      const entries = referenced.get(path) ?? [];
      entries.push(entry);
      referenced.set(path, entries);
    }
  }
  return referenced;
}

/** Adds the template engine that the references call for, and names the language of other odd files. */
function settleLanguages(
  survey: Survey,
  given: SourceKeys,
  referenced: Map<string, Entry[]>,
): { keys: SourceKeys; oddFiles: Map<string, string> } {
  const reader = survey.reader(given);
  const oddFiles = new Map<string, string>();
  for (const [path, entries] of referenced) {
    const kind =
      reader.messagesIn(path).length === 0 ? languageByTrial(reader, path, entries) : undefined;
    if (kind !== undefined) oddFiles.set(path, kind);
  }
  const isShared = ([path, kind]: [string, string]): boolean =>
    reader.kindOf(path) === undefined &&
    findLanguage(kind)?.sharedExtensions?.includes(posix.extname(path)) === true;
  const [engine] = byFrequency([...oddFiles].filter(isShared).map(([, kind]) => kind));
  if (engine === undefined) return { keys: given, oddFiles };
  const keys = { ...given, scanners: [...languagesOf(given).map(({ name }) => name), engine] };
  const rest = [...oddFiles].filter(
    ([path]) => survey.reader(keys).kindOf(path) === undefined || reader.kindOf(path),
  );
  return { keys, oddFiles: new Map(rest) };
}

/** The files that the project names as sources, and those to which their messages have moved. */
function holdersOf(
  domain: Omit<Examined, 'holders'>,
  named: readonly string[],
  pool: readonly string[],
): string[] {
  const { reader, catalogs, referenced } = domain;
  const known = new Set(catalogs.entries.map(({ key }) => key));
  const unexplainedBy = (paths: readonly string[]): Entry[] => {
    const isFound = finderOf(messagesOf(domain, paths));
    return catalogs.entries.filter((entry) => !isFound(entry));
  };
  const own = named.filter((path) => !reader.whyNotOwn(path));
  const missing = new Set(unexplainedBy(own).map(({ key }) => key));
  const moved = pool.filter((path) => {
    const keys = reader.messagesIn(path).map(keysOf);
    const knownCount = keys.filter((each) => each.some((key) => known.has(key))).length;
    return keys.flat().some((key) => missing.has(key)) && knownCount * 3 >= keys.length;
  });
  // A bundle is a source only where the checkout lacks the code that it was built from.
  const rest = unexplainedBy([...own, ...moved]);
  const others = [...referenced.keys()].filter((path) => reader.whyNotOwn(path));
  const isNeeded = (path: string): boolean => {
    const folder = reader.whyNotOwn(path)?.path;
    const messages = messagesOf(
      domain,
      others.filter((other) => reader.whyNotOwn(other)?.path === folder),
    );
    const count = rest.filter(finderOf(messages)).length;
    const isAlone = own.length + moved.length === 0;
    const total = new Set(messages.map(({ msgid }) => msgid)).size;
    return count > 0 && (isAlone || (count >= FEWEST_IN_OTHER_FOLDER && count * 2 >= total));
  };
  return [...new Set([...own, ...moved, ...others.filter(isNeeded)])].sort();
}

export function examine(survey: Survey, layout: FoundLayout, notes: Notes): Examined {
  const catalogs = readCatalogs(survey, layout, notes);
  const { entries, model, referenceRoot } = catalogs;
  let conventions: Conventions | undefined;
  for (const ecosystem of ECOSYSTEMS) conventions ??= ecosystem.describe(layout, survey, model);
  const isKnown = conventions !== undefined;
  conventions ??= {};
  const referenced = referencedFiles(survey, catalogs);
  const { keys: given, oddFiles } = settleLanguages(survey, conventions.keys ?? {}, referenced);
  const first = survey.reader(given);
  const named = [...new Set([...referenced.keys(), ...(conventions.listed?.paths ?? [])])].filter(
    (path) => oddFiles.has(path) || first.kindOf(path),
  );
  const ownNamed = named.filter((path) => !first.whyNotOwn(path));
  const folder = directoryOf(layout.pattern);
  const inPackage = survey.packageOf(folder);
  const startsInPackage =
    isInside(referenceRoot, inPackage) &&
    named.length > 0 &&
    named.every((path) => isInside(path, referenceRoot));
  const start = conventions.root ?? layout.root ?? (startsInPackage ? referenceRoot : inPackage);
  // Django and Flask may keep the catalogs of a whole site in one of its folders, with or without references.
  const ownFilesIn = (top: string): string[] =>
    first.sourcesIn(top).filter((path) => !given.preset || first.takes(path));
  const isFound = finderOf(ownFilesIn(start).flatMap((path) => first.messagesIn(path)));
  const isElsewhere =
    given.preset && entries.filter(isFound).length * 2 < entries.length && ownNamed.length === 0;
  const widened = given.preset ? folderHolding(ownNamed, start) : start;
  const home = isElsewhere ? survey.packageOf(start) : widened;
  const pool = [...new Set([...ownFilesIn(home), ...ownNamed])];
  const name = conventions.name ?? domainNameOf(layout) ?? '';
  const files = ownNamed.length > 0 ? ownNamed : pool;
  const readable = entries.filter(
    (entry) => !isForeign(survey, { catalogs, reader: first, oddFiles }, entry),
  );
  const keywords = learnKeywords(survey, given, { name, entries: readable, files, pool });
  const commentTags = learnCommentTags(survey, { ...given, keywords }, files, entries);
  const keys = { ...given, keywords, commentTags };
  const reader = survey.reader({ ...given, keywords });
  const domain = {
    layout,
    catalogs,
    conventions,
    isKnown,
    keys,
    reader,
    home,
    referenced,
    oddFiles,
  };
  return { ...domain, holders: holdersOf(domain, named, pool) };
}

/** Whether an entry comes from a file that lexipo cannot read, such as Ruby. `extract` leaves it active. */
export function isForeign(
  survey: Survey,
  { catalogs, reader, oddFiles }: Pick<Examined, 'catalogs' | 'reader' | 'oddFiles'>,
  entry: Entry,
): boolean {
  return filesOf(survey, catalogs, entry).some(
    (path) => survey.has(path) && !oddFiles.has(path) && !reader.kindOf(path),
  );
}

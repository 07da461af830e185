// Compares a domain's catalogs with the code, to learn which files hold its messages.

import { posix } from 'node:path';
import type { Entry } from '@lexipo/core';
import { findLanguage } from '@lexipo/extract/internal';
import { addToGroup } from '@lexipo/utils/internal';

import type { SourceKeys } from '../config/source-keys.js';

import { languagesOf } from '../sources/settings.js';
import type { Conventions } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { type ExaminedDomain, filesOf, isForeign, lacksCompiler, messagesOf } from './examined.js';
import { byFrequency, folderHolding, isInside } from './folders.js';
import type { InitReporter } from './init-reporter.js';
import { directoryOf, domainNameOf, type FoundLayout } from './layouts.js';
import {
  finderOf,
  keysOf,
  languageByTrial,
  learnCommentTags,
  learnKeywords,
} from './learn-settings.js';
import { type DomainCatalogs, readCatalogs } from './read-catalogs.js';
import type { SourceReader, Survey } from './survey.js';

/** A folder of tests or built files with this many messages of its own is a part of the program. */
const FEWEST_IN_OTHER_FOLDER = 5;

function referencedFiles(survey: Survey, catalogs: DomainCatalogs): Map<string, Entry[]> {
  const referenced = new Map<string, Entry[]>();
  for (const entry of catalogs.entries) {
    for (const path of new Set(filesOf(survey, catalogs, entry))) {
      if (!survey.has(path)) continue;
      addToGroup(referenced, path, entry);
    }
  }
  return referenced;
}

/** Adds the template engine that the references call for, and names the language of other such files. */
function settleLanguages(
  survey: Survey,
  given: SourceKeys,
  referenced: Map<string, Entry[]>,
): { keys: SourceKeys; languageByFile: Map<string, string> } {
  const reader = survey.reader(given);
  const languageByFile = new Map<string, string>();
  for (const [path, entries] of referenced) {
    const { messages = [], diagnostics = [] } = reader.scan(path) ?? {};
    if (messages.length > 0 || diagnostics.some(lacksCompiler)) continue;
    const kind = languageByTrial(reader, path, entries);
    if (kind !== undefined) languageByFile.set(path, kind);
  }
  const isShared = ([path, kind]: [string, string]): boolean =>
    reader.kindOf(path) === undefined &&
    findLanguage(kind)?.sharedExtensions?.includes(posix.extname(path)) === true;
  const [engine] = byFrequency([...languageByFile].filter(isShared).map(([, kind]) => kind));
  if (engine === undefined) return { keys: given, languageByFile };
  const keys = { ...given, scanners: [...languagesOf(given).map(({ name }) => name), engine] };
  const rest = [...languageByFile].filter(
    ([path]) => survey.reader(keys).kindOf(path) === undefined || reader.kindOf(path),
  );
  return { keys, languageByFile: new Map(rest) };
}

/** The files that the project names as sources, and those to which their messages have moved. */
function knownSourcesOf(
  domain: Omit<ExaminedDomain, 'knownSources'>,
  named: readonly string[],
  candidates: readonly string[],
): string[] {
  const { reader, catalogs, referenced } = domain;
  const known = new Set(catalogs.entries.map(({ key }) => key));
  const unexplainedBy = (paths: readonly string[]): Entry[] => {
    const isFound = finderOf(messagesOf(domain, paths));
    return catalogs.entries.filter((entry) => !isFound(entry));
  };
  const own = named.filter((path) => !reader.whyNotOwn(path));
  const missing = new Set(unexplainedBy(own).map(({ key }) => key));
  const moved = candidates.filter((path) => {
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

/** The folder of the nearest manifest, or a deeper one at which all references start. */
function packageOfCatalogs(
  survey: Survey,
  { pattern }: FoundLayout,
  referenceRoot: string,
  files: readonly string[],
): string {
  const byManifest = survey.packageOf(directoryOf(pattern));
  const holdsAll = files.length > 0 && files.every((path) => isInside(path, referenceRoot));
  return holdsAll && isInside(referenceRoot, byManifest) ? referenceRoot : byManifest;
}

/** Django and Flask may keep the catalogs of a whole site in one of its folders. */
function packageWithSources(
  survey: Survey,
  reader: SourceReader,
  folder: string,
  referenced: readonly string[],
  entries: readonly Entry[],
): string {
  if (referenced.length > 0) return folderHolding(referenced, folder);
  const isFound = finderOf(reader.sourcesIn(folder).flatMap((path) => reader.messagesIn(path)));
  return entries.filter(isFound).length * 2 < entries.length ? survey.packageOf(folder) : folder;
}

export function examine(
  survey: Survey,
  layout: FoundLayout,
  reporter: InitReporter,
): ExaminedDomain {
  const catalogs = readCatalogs(survey, layout, reporter);
  const { entries, baseline, referenceRoot } = catalogs;
  let conventions: Conventions | undefined;
  for (const ecosystem of ECOSYSTEMS) conventions ??= ecosystem.describe(layout, survey, baseline);
  const isKnown = conventions !== undefined;
  conventions ??= {};
  const referenced = referencedFiles(survey, catalogs);
  const { keys: given, languageByFile } = settleLanguages(
    survey,
    conventions.keys ?? {},
    referenced,
  );
  const first = survey.reader(given);
  const named = [...new Set([...referenced.keys(), ...(conventions.listed?.paths ?? [])])].filter(
    (path) => languageByFile.has(path) || first.kindOf(path),
  );
  const ownNamed = named.filter((path) => !first.whyNotOwn(path));
  const start =
    conventions.root ?? layout.root ?? packageOfCatalogs(survey, layout, referenceRoot, named);
  const packageRoot = given.preset
    ? packageWithSources(survey, first, start, ownNamed, entries)
    : start;
  const inPackage = first
    .sourcesIn(packageRoot)
    .filter((path) => !given.preset || first.takes(path));
  const candidates = [...new Set([...inPackage, ...ownNamed])];
  const name = conventions.name ?? domainNameOf(layout) ?? '';
  const files = ownNamed.length > 0 ? ownNamed : candidates;
  const readable = entries.filter(
    (entry) => !isForeign(survey, { catalogs, reader: first, languageByFile }, entry),
  );
  const keywords = learnKeywords(survey, given, { name, entries: readable, files, candidates });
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
    packageRoot,
    referenced,
    languageByFile,
  };
  return { ...domain, knownSources: knownSourcesOf(domain, named, candidates) };
}

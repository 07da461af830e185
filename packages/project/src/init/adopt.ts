// The configuration of a domain that already has PO files.
import { posix, relative, resolve } from 'node:path';
import type { Catalog } from '@lexipo/core';
import type { FoundMessage } from '@lexipo/extract';
import { type Diagnostic, LexipoError, quoted } from '@lexipo/utils';
import type { DomainConfig } from '../config/types.js';
import { besideCatalogs } from '../domain.js';
import { Layout } from '../layout.js';
import type { Log } from '../log.js';
import { isFile } from '../paths.js';
import { readPo } from '../read.js';
import { activeEntries, isSorted, locationsOf, referenceRootOf } from './habits.js';
import type { FoundLayout } from './layouts.js';
import { readContextRules } from './manifest.js';
import { adoptSources, NOT_OUR_CODE, type SourceSettings, type Survey } from './survey.js';

export const DEFAULT_OUTPUT = 'build/{locale}/LC_MESSAGES/{domain}.mo';
// The habits show in a few files, and a project may have hundreds.
const CATALOGS_TO_READ = 5;

/** Where compiled files are already, or else where this layout's users look for them. */
function outputOf(
  root: string,
  name: string,
  { pattern, files, name: inFile }: FoundLayout,
): string {
  const layout = new Layout(pattern, name);
  const locales = files.map((path) => layout.localeIn(path)!);
  const beside = besideCatalogs(pattern);
  const standard = ['locale', 'locales', layout.directory].map((folder) =>
    posix.join(folder, '{locale}/LC_MESSAGES/{domain}.mo'),
  );
  const isInUse = (output: string): boolean =>
    locales.some((locale) => isFile(resolve(root, new Layout(output, name).pathFor(locale))));
  const inUse = [beside, beside.replace(/mo$/, 'gmo'), ...standard].find(isInUse);
  if (inUse) return inUse;
  if (inFile !== undefined) return beside;
  return posix.basename(layout.directory) === name ? 'build/{domain}/{locale}.mo' : DEFAULT_OUTPUT;
}

function missedWarning(
  name: string,
  found: number,
  missed: number,
  isGivenUp: boolean,
): Diagnostic {
  const share = `${missed} of the ${found + missed} messages of ${quoted(name)} are not found in the sources`;
  const message = isGivenUp
    ? `${share}, so it gets no "sources" and your own extractor stays in charge`
    : `${share}; \`lexipo extract\` will make them obsolete, unless "keywords" names their markers`;
  return { code: 'project-messages-not-found', severity: 'warning', message };
}

export function adoptDomain(
  root: string,
  name: string,
  layout: FoundLayout,
  survey: Survey,
  log: Log,
): DomainConfig {
  const { pattern, pot, files } = layout;
  const read = (path: string): Catalog[] => {
    try {
      return [readPo(relative('.', resolve(root, path)))];
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      log.report(error.diagnostics.slice(0, 1).map((found) => ({ ...found, severity: 'warning' })));
      return [];
    }
  };
  const templates = pot === undefined ? [] : read(pot);
  const catalogs = files.slice(0, CATALOGS_TO_READ).flatMap(read);
  const potLocations = locationsOf(templates);
  const locations = locationsOf(catalogs) ?? potLocations ?? 'full';
  const bySize = catalogs.toSorted((a, b) => b.entries.length - a.entries.length);
  const model = [...templates, ...bySize].find((catalog) => activeEntries(catalog).length > 0);
  const places = { pot, catalogs: pattern, output: outputOf(root, name, layout) };
  const habits = { locations: locations === 'full' ? undefined : locations };
  const contextRules = readContextRules(root, name);
  if (!model) return { ...freshSources(survey, name), contextRules, ...places };

  const entries = activeEntries(model);
  const referenceRoot = referenceRootOf(root, pot ?? files[0]!, entries);
  const { settings, found, missed } = adoptSources(survey, root, name, entries, referenceRoot);
  // Without references, nothing would tell another tool's messages from unused ones.
  const isSafe = found >= missed * ((potLocations ?? locations) === 'never' ? 9 : 2);
  const isScanned = found > 0 && isSafe;
  const isWorthSaying = found > 0 || entries.some(({ references }) => references.length > 0);
  if (missed > 0 && isWorthSaying) log.report([missedWarning(name, found, missed, !isScanned)]);
  if (!isScanned) return { contextRules, ...places, ...habits };
  return {
    ...settings,
    referenceRoot: referenceRoot === '.' ? undefined : referenceRoot,
    contextRules,
    ...places,
    ...habits,
    potLocations: potLocations === locations ? undefined : potLocations,
    order: isSorted(model) ? 'sorted' : undefined,
  };
}

/** The sources of a domain that has no messages yet: the folders whose files hold some for it. */
export function freshSources(
  survey: Survey,
  name: string,
  keywords: string[] = [],
  takesUnnamed = true,
): SourceSettings {
  const isOurs = ({ domain }: FoundMessage): boolean => (domain ? domain === name : takesUnnamed);
  const files = survey.ownFiles().filter((path) => survey.messagesIn(path, keywords).some(isOurs));
  // A program that is not in folders yet will grow some, which must not go unscanned.
  const isInFolders = files.length > 0 && files.every((path) => path.includes('/'));
  const found = isInFolders ? survey.sourcesFor(files) : { sources: ['.'], exclude: NOT_OUR_CODE };
  return { ...found, ...(keywords.length > 0 && { keywords }) };
}

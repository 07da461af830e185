// Files in a domain's folders that may hold messages, and that it does not scan.
import type { Language } from '@lexipo/extract';
import { fileHasMarkers, LANGUAGES, languageOfFile } from '@lexipo/extract/internal';
import { unscannedKindsNotice } from '@lexipo/extract/node';
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Project } from '../project.js';
import { keywordsOfAllPresets } from './settings.js';
import { SourceSet } from './source-set.js';
import type { FileTree } from './tree.js';

/** The languages that a file may be in: an `.html` file fits several template engines. */
export function possibleLanguages(path: string): Language[] {
  const usual = languageOfFile(path);
  const sharing = LANGUAGES.filter(
    (language) => language.sharedExtensions && languageOfFile(path, [language]) === language,
  );
  return [...new Set([...(usual ? [usual] : []), ...sharing])];
}

/** The first file with markers for each language. The others need not be read. */
function markedFiles(paths: readonly string[]): Map<Language, string> {
  const options = { keywordsByLanguage: keywordsOfAllPresets() };
  const found = new Map<Language, string>();
  for (const path of paths) {
    for (const language of possibleLanguages(path)) {
      if (found.has(language)) break;
      if (!fileHasMarkers(path, language, options)) continue;
      found.set(language, path);
      break;
    }
  }
  return found;
}

function readableNotice(
  project: Project,
  paths: readonly string[],
  tree: FileTree,
): Diagnostic | undefined {
  const sets = project.domains.map((domain) => new SourceSet(project, domain, tree));
  const unscanned = paths.filter((path) => !sets.some((set) => set.covers(path)));
  const marked = markedFiles(unscanned.map((path) => project.path(path)));
  const [file] = marked.values();
  if (file === undefined) return undefined;
  const names = [...marked.keys()].map(({ name }) => name).join(', ');
  const message = `passed over this file and any like it, although they have markers that lexipo can read (${names}); give the domain a "preset" or "scanners", or exclude them`;
  return { code: 'extract-unscanned', severity: 'warning', message, file };
}

/** One notice for languages that lexipo could read, and one for those that it cannot. */
export function passedOverNotices(
  project: Project,
  { settings }: ProjectDomain,
  paths: readonly string[],
  tree: FileTree,
): { readable?: Diagnostic; unreadable?: Diagnostic } {
  const hasChosen = settings.scanners !== undefined || settings.preset !== undefined;
  const fromHere = paths.map((path) => project.path(path));
  return {
    readable: hasChosen || paths.length === 0 ? undefined : readableNotice(project, paths, tree),
    unreadable: unscannedKindsNotice(fromHere, LANGUAGES),
  };
}

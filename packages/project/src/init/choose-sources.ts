// A domain's `sources`, `exclude` and `scanners`.
import { posix } from 'node:path';
import { quoted } from '@lexipo/utils';
import type { SourceGroup, SourceKeys } from '../config/source-keys.js';
import { exclusionOf, patternOf } from '../sources/path-pattern.js';
import { languagesOf } from '../sources/settings.js';
import { type ExaminedDomain, faultOf, filesOf, lacksCompiler } from './examined.js';
import { folderHolding, isInside, outermost } from './folders.js';
import { type InitReporter, someOf } from './init-reporter.js';
import { SourceFolders } from './source-folders.js';
import type { Survey } from './survey.js';

export interface ChosenSources {
  keys: Pick<SourceKeys, 'scanners' | 'sources' | 'exclude'>;
  /** The files that these keys take now. */
  files: string[];
}

/** Says which files cannot be read, and returns those that no message refers to. */
function unreadableFiles(
  domain: ExaminedDomain,
  files: readonly string[],
  reporter: InitReporter,
): string[] {
  const { knownSources, referenced } = domain;
  return files.filter((path) => {
    const fault = faultOf(domain, path);
    reporter.fault(fault);

    const isLasting = fault !== undefined && !lacksCompiler(fault);
    if (!isLasting || referenced.size === 0 || knownSources.includes(path)) return false;
    reporter.passedOver(
      `${quoted(path)} is excluded, because it cannot be read and no message refers to it`,
    );
    return true;
  });
}

/** Files with one unknown extension become a glob, which also takes the next such file. */
function groupOf({ languageByFile, reader }: ExaminedDomain, language: string): SourceGroup {
  const paths = [...languageByFile].filter(([, kind]) => kind === language).map(([path]) => path);
  const files = paths.map((path) => {
    const extension = posix.extname(path);
    const alike = paths.filter((other) => posix.extname(other) === extension);
    if (alike.length === 1 || ['', '.in'].includes(extension) || reader.kindOf(path)) return path;
    return posix.join(folderHolding(alike, posix.dirname(path)), `**/*${extension}`);
  });
  return { files: [...new Set(files)], language };
}

/** The submodules to which no message refers are other people's code. */
function foreignSubmodules(
  survey: Survey,
  { catalogs, referenced, knownSources }: ExaminedDomain,
): string[] {
  if (referenced.size === 0) return [];
  const paths = Array.from(
    survey.textOf('.gitmodules').matchAll(/^\s*path\s*=\s*(.*\S)/gm),
    ([, path = '']) => path,
  );
  const used =
    paths.length > 0
      ? [...knownSources, ...catalogs.entries.flatMap((entry) => filesOf(survey, catalogs, entry))]
      : [];
  return paths.filter((folder) => !used.some((path) => isInside(path, folder)));
}

/** Names the marked files that are taken although the project's list lacks them, and those left out. */
function sayWhatWasGuessed(
  domain: ExaminedDomain,
  choice: SourceFolders,
  { files, excluded }: { files: readonly string[]; excluded: readonly string[] },
  reporter: InitReporter,
): void {
  const { reader, knownSources, catalogs, conventions } = domain;
  const unlisted = files.filter((path) => !knownSources.includes(path) && choice.isMarked(path));
  if (conventions.listed?.paths.length && unlisted.length > 0) {
    reporter.guessed(
      `${conventions.listed.file} lacks ${someOf(unlisted)}, whose marked texts are taken too; "exclude" would leave them out`,
    );
  }
  const known = new Set(catalogs.entries.map(({ msgid }) => msgid));
  const doubtful = excluded.filter(
    (path) =>
      ['built', undefined].includes(reader.whyNotOwn(path)?.kind) &&
      choice.isMarked(path) &&
      reader.messagesIn(path).every(({ msgid }) => !known.has(msgid)),
  );
  if (known.size > 0 && doubtful.length > 0) {
    reporter.guessed(
      `"exclude" leaves out the marked texts in ${someOf(doubtful)}, which seem not to be part of the program`,
    );
  }
}

export function chooseSources(
  survey: Survey,
  domain: ExaminedDomain,
  name: string,
  others: readonly ExaminedDomain[],
  reporter: InitReporter,
): ChosenSources {
  const { reader, languageByFile, keys } = domain;
  const choice = new SourceFolders(survey, domain, name, others);
  const { sources, exclude: nested } = choice.folders();
  const patterns = sources.map((text) => patternOf(survey.root, text));
  const without = (paths: readonly string[], exclude: readonly string[]): string[] => {
    const tests = [...new Set(exclude)].map((text) => exclusionOf(survey.root, text));
    return paths.filter((path) => !tests.some(({ matches }) => matches(path)));
  };
  const inSources = survey.files.filter(
    (path) => patterns.some(({ matches }) => matches(path)) && reader.kindOf(path),
  );
  const own = without(inSources, nested).filter(
    (path) => !reader.whyNotOwn(path) || domain.knownSources.includes(path),
  );
  const scanners = choice.scanners(own);
  const kinds = new Set<string | undefined>(
    languagesOf({ ...keys, scanners }).map((language) => language.name),
  );
  const taken = without(inSources, nested).filter((path) => kinds.has(reader.kindOf(path)));
  const skipped = (keys.exclude ?? []).filter(
    (text) =>
      inSources.some(exclusionOf(survey.root, text).matches) && !domain.knownSources.includes(text),
  );
  const submodules = foreignSubmodules(survey, domain).filter((path) =>
    patterns.some(({ matches }) => matches(path)),
  );
  const exclude = [...skipped, ...submodules, ...nested, ...choice.exclusions(taken)];
  exclude.push(...unreadableFiles(domain, without(taken, exclude), reporter));
  const files = [...new Set([...without(taken, exclude), ...languageByFile.keys()])];
  sayWhatWasGuessed(
    domain,
    choice,
    { files, excluded: without(taken, skipped).filter((path) => !files.includes(path)) },
    reporter,
  );
  const groups = [...new Set(languageByFile.values())].map((language) => groupOf(domain, language));
  return {
    keys: {
      scanners,
      sources: [...sources.filter((path) => !languageByFile.has(path)), ...groups],
      exclude: outermost(exclude),
    },
    files,
  };
}

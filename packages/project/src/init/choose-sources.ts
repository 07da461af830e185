// A domain's `sources`, `exclude` and `scanners`.
import { posix } from 'node:path';
import { quoted } from '@lexipo/utils';
import type { SourceGroup, SourceKeys } from '../config/source-keys.js';
import { exclusionOf, patternOf } from '../sources/path-pattern.js';
import { languagesOf } from '../sources/settings.js';
import { type Examined, faultOf, filesOf } from './examine.js';
import { folderHolding, isInside, outermost } from './folders.js';
import { type Notes, someOf } from './notes.js';
import { SourceFolders } from './source-folders.js';
import type { Survey } from './survey.js';

export interface ChosenSources {
  keys: Pick<SourceKeys, 'scanners' | 'sources' | 'exclude'>;
  /** The files that these keys take now. */
  files: string[];
}

/** Says which files cannot be read, and returns those that no message refers to. */
function unreadableFiles(domain: Examined, files: readonly string[], notes: Notes): string[] {
  const { holders, referenced } = domain;
  return files.filter((path) => {
    const fault = faultOf(domain, path);
    notes.fault(fault);
    // A component can be read as soon as the project's packages are installed.
    const isLasting = fault !== undefined && fault.code !== 'component-no-compiler';
    if (!isLasting || referenced.size === 0 || holders.includes(path)) return false;
    notes.passedOver(
      `${quoted(path)} is excluded, because it cannot be read and no message refers to it`,
    );
    return true;
  });
}

/** Files with one unknown extension become a glob, which also takes the next such file. */
function groupOf({ oddFiles, reader }: Examined, language: string): SourceGroup {
  const paths = [...oddFiles].filter(([, kind]) => kind === language).map(([path]) => path);
  const files = paths.map((path) => {
    const extension = posix.extname(path);
    const alike = paths.filter((other) => posix.extname(other) === extension);
    if (alike.length === 1 || ['', '.in'].includes(extension) || reader.kindOf(path)) return path;
    return posix.join(folderHolding(alike, posix.dirname(path)), `**/*${extension}`);
  });
  return { files: [...new Set(files)], language };
}

/** The submodules to which no message refers are other people's code. */
function foreignSubmodules(survey: Survey, { catalogs, referenced, holders }: Examined): string[] {
  if (referenced.size === 0) return [];
  const paths = Array.from(
    survey.textOf('.gitmodules').matchAll(/^\s*path\s*=\s*(.*\S)/gm),
    ([, path = '']) => path,
  );
  const used =
    paths.length > 0
      ? [...holders, ...catalogs.entries.flatMap((entry) => filesOf(survey, catalogs, entry))]
      : [];
  return paths.filter((folder) => !used.some((path) => isInside(path, folder)));
}

export function chooseSources(
  survey: Survey,
  domain: Examined,
  name: string,
  others: readonly Examined[],
  notes: Notes,
): ChosenSources {
  const { reader, oddFiles, keys } = domain;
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
    (path) => !reader.whyNotOwn(path) || domain.holders.includes(path),
  );
  const scanners = choice.scanners(own);
  const kinds = new Set<string | undefined>(
    languagesOf({ ...keys, scanners }).map((language) => language.name),
  );
  const taken = without(inSources, nested).filter((path) => kinds.has(reader.kindOf(path)));
  const skipped = (keys.exclude ?? []).filter(
    (text) =>
      inSources.some(exclusionOf(survey.root, text).matches) && !domain.holders.includes(text),
  );
  const submodules = foreignSubmodules(survey, domain).filter((path) =>
    patterns.some(({ matches }) => matches(path)),
  );
  const exclude = [...skipped, ...submodules, ...nested, ...choice.exclusions(taken)];
  exclude.push(...unreadableFiles(domain, without(taken, exclude), notes));
  const files = [...new Set([...without(taken, exclude), ...oddFiles.keys()])];
  const { listed } = domain.conventions;
  const unlisted = files.filter((path) => !domain.holders.includes(path) && choice.isMarked(path));
  if (listed?.paths.length && unlisted.length > 0) {
    notes.guessed(
      `${listed.file} lacks ${someOf(unlisted)}, whose marked texts are taken too; "exclude" would leave them out`,
    );
  }
  const groups = [...new Set(oddFiles.values())].map((language) => groupOf(domain, language));
  return {
    keys: {
      scanners,
      sources: [...sources.filter((path) => !oddFiles.has(path)), ...groups],
      exclude: outermost(exclude),
    },
    files,
  };
}

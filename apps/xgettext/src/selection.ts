import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { usageError } from '@lexipo/command-kit';
import type { Language } from '@lexipo/extract';
import { detectLanguage, isScriptOf } from '@lexipo/extract/node';
import picomatch from 'picomatch';
import type { Flags } from './flags.js';

type PathTest = (path: string) => boolean;

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

function regexTest(pattern: string): PathTest {
  // Scripts written for the original hold Perl's spellings.
  const source = pattern.replace(/^\(\?i\)/, '').replace(/\\(.)/g, (whole, letter) => {
    return letter === 'A' ? '^' : letter === 'z' || letter === 'Z' ? '$' : whole;
  });
  try {
    const expression = new RegExp(source, pattern.startsWith('(?i)') ? 'i' : '');
    // Paths lose their leading `./`, and the pattern may expect it.
    return (path) => expression.test(path) || expression.test(`./${path}`);
  } catch (error) {
    return usageError(`--files-match needs a regular expression: ${(error as Error).message}`);
  }
}

/** As in `.gitignore`, a glob without a slash matches at any depth, and a directory takes its files. */
function globTest(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const patterns = globs.flatMap((text) => {
    const glob = text.replace(/\/$/, '') || usageError('--exclude needs a glob, such as *.test.ts');
    const anchored = glob.includes('/') ? glob : `**/${glob}`;
    return [anchored, `${anchored}/**`];
  });
  const matches = picomatch(patterns, { dot: true, nonegate: true });
  const spellings = (path: string): string[] => {
    const near = withSlashes(relative('.', path));
    // `**` does not match `..`, and the directories above this one are no part of the project.
    const full = globs.some((glob) => isAbsolute(glob)) ? [withSlashes(resolve(path))] : [];
    return [near, near.replace(/^(?:\.\.\/)+/, ''), ...full];
  };
  return (path) => spellings(path).some((spelling) => matches(spelling));
}

/** Which files a run scans and in which language, and hence whose references its cleanup drops. */
export class Selection {
  readonly languages: readonly Language[];
  readonly isExcluded: PathTest;
  /** Present if `--files-match` decides, and not the extensions. */
  readonly matches: PathTest | undefined;
  readonly #relativeTo: string | undefined;

  constructor(languages: readonly Language[], flags: Flags) {
    const pattern = flags['files-match'];
    this.languages = languages;
    this.isExcluded = globTest(flags.exclude ?? []);
    this.matches = pattern === undefined ? undefined : regexTest(pattern);
    this.#relativeTo = flags['relative-to'];
  }

  /** Undefined for a file that is no source of this run. */
  languageOf(path: string): Language | undefined {
    if (this.matches && !this.matches(path)) return undefined;
    const kind = detectLanguage(path);
    const language = this.languages.find(({ name }) => name === kind);
    return language ?? (this.matches && this.languages[0]);
  }

  /** A file that is named on the command line is also known by its `#!` line. */
  languageOfNamed(path: string): Language | undefined {
    const language = this.languageOf(path);
    return language || this.matches
      ? language
      : this.languages.find((one) => isScriptOf(one, path));
  }

  coversReference(file: string): boolean {
    const base = this.#relativeTo;
    const path = base === undefined || isAbsolute(file) ? file : withSlashes(join(base, file));
    return this.languageOf(path) !== undefined;
  }
}

import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { fail } from '@lexipo/utils';
import { isFile } from './paths.js';

const LOCALE = '{locale}';
const SCRIPT = '{script}';

const escapeRegExp = (text: string): string => text.replace(/[^\w/]/g, '\\$&');

/** The first `{locale}` captures a name, and any other must repeat it. `{script}` is an md5. */
function regExpOf(pattern: string): RegExp {
  const [before, ...after] = pattern
    .split(LOCALE)
    .map((part) => part.split(SCRIPT).map(escapeRegExp).join('[0-9a-f]{32}'));
  const locale = after.length > 0 ? '([^/]+)' : '';
  return new RegExp(`^${before}${locale}${after.join('(?:\\1)')}$`);
}

function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    return fail('file-read-failed', `cannot read this folder (${code})`, { file: directory });
  }
}

/** A path with `{locale}` in it, such as `locale/{locale}/LC_MESSAGES/{domain}.po`. */
export class Layout {
  /** With the domain filled in, and with forward slashes. */
  readonly pattern: string;
  #expression: RegExp | undefined;

  constructor(pattern: string, domain: string) {
    this.pattern = posix.normalize(pattern.replaceAll('\\', '/').split('{domain}').join(domain));
  }

  /** False for an output whose one file holds all languages. */
  get hasLocale(): boolean {
    return this.pattern.includes(LOCALE);
  }

  /** The path of one language's file. */
  pathFor(locale: string): string {
    return this.pattern.split(LOCALE).join(locale);
  }

  /** What stands for `{locale}` in a path, if the path fits. */
  localeIn(path: string): string | undefined {
    this.#expression ??= regExpOf(this.pattern);
    return this.#expression.exec(path)?.[1];
  }

  /** The deepest folder that holds the files of all languages. */
  get directory(): string {
    if (!this.hasLocale) return posix.dirname(this.pattern);
    return posix.dirname(this.pattern.slice(0, this.pattern.indexOf(LOCALE) + 1));
  }

  /**
   * What stands for `{locale}` in each file under `root` that fits, sorted.
   *
   * @throws A `LexipoError` if the folder exists and cannot be read.
   */
  namesUnder(root: string): string[] {
    return this.#candidates(root)
      .filter((name) => isFile(resolve(root, this.pathFor(name))))
      .sort();
  }

  /** @internal Each file under `root` that fits. With `{script}`, a language has several. */
  filesUnder(root: string): { locale: string; fromRoot: string }[] {
    return [...new Set(this.#candidates(root))].sort().flatMap((locale) => {
      const folder = posix.dirname(this.pathFor(locale));
      const fits = regExpOf(posix.basename(this.pathFor(locale)));
      return namesIn(resolve(root, folder))
        .filter((name) => fits.test(name) && isFile(resolve(root, folder, name)))
        .map((name) => ({ locale, fromRoot: posix.join(folder, name) }));
    });
  }

  /** @internal The absolute folders that hold a language's file, or soon may. */
  directoriesUnder(root: string): string[] {
    return this.#candidates(root).map((name) => resolve(root, posix.dirname(this.pathFor(name))));
  }

  #candidates(root: string): string[] {
    const segment = regExpOf(this.pattern.split('/').find((part) => part.includes(LOCALE)) ?? '');
    return namesIn(resolve(root, this.directory)).flatMap((name) => segment.exec(name)?.[1] ?? []);
  }
}

import type { Style } from '../../placeholders/styles.js';
import { C_FORMAT } from './c.js';
import { type Format, formatOf } from './compare.js';
import { CPP_FORMAT } from './cpp.js';
import { CSHARP_FORMAT } from './csharp.js';
import type { Dialect } from './dialect.js';
import { icuFormat } from './icu.js';
import { JAVA_FORMAT } from './java.js';
import { PERL_BRACE_FORMAT } from './perl-brace.js';
import {
  JAVASCRIPT_FORMAT,
  PERL_FORMAT,
  PHP_FORMAT,
  PYTHON_FORMAT,
  RUBY_FORMAT,
  TCL_FORMAT,
} from './printf.js';
import { PYTHON_BRACE_FORMAT } from './python-brace.js';
import { QT_FORMAT, QT_PLURAL_FORMAT } from './qt.js';
import { SH_FORMAT } from './shell.js';

const PERCENT: readonly Style[] = ['printf', 'python', 'ruby', 'qt', 'symfony', 'drupal'];
const BRACE: readonly Style[] = ['brace', 'mustache'];

let dialectTable: ReadonlyMap<string, Dialect> | undefined;

/** By the name in the flag: `c` for `c-format`. A function, so that a bundler can drop it all. */
export function dialects(): ReadonlyMap<string, Dialect> {
  dialectTable ??= new Map([
    ['c', C_FORMAT],
    ['c++', CPP_FORMAT],
    ['csharp', CSHARP_FORMAT],
    ['java', JAVA_FORMAT],
    ['javascript', JAVASCRIPT_FORMAT],
    ['perl', PERL_FORMAT],
    ['php', PHP_FORMAT],
    ['python', PYTHON_FORMAT],
    ['python-brace', PYTHON_BRACE_FORMAT],
    ['qt', QT_FORMAT],
    ['qt-plural', QT_PLURAL_FORMAT],
    ['ruby', RUBY_FORMAT],
    ['sh', SH_FORMAT],
    ['tcl', TCL_FORMAT],
  ]);
  return dialectTable;
}

/** The check of the format that a flag names, if there is one. */
export function formatNamed(name: string): Format | undefined {
  if (name === 'icu-message') return icuFormat(true);
  if (name === 'perl-brace') return PERL_BRACE_FORMAT;
  const dialect = dialects().get(name);
  return dialect && formatOf(dialect);
}

/** Whether a format's directives start with `%`, as `c` and `python` do. */
export const isPercentFormat = (name: string): boolean => stylesOfFormat(name) === PERCENT;

/** The styles that are not guessed in an entry with this format's flag, or with its `no-` form. */
export function stylesOfFormat(name: string): readonly Style[] {
  if (name === 'perl-brace') return ['brace'];
  if (name === 'sh') return ['shell', 'dollar'];
  return /brace$|^(?:c\+\+|csharp|icu-message|java|rust)$/.test(name) ? BRACE : PERCENT;
}

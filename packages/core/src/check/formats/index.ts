import type { Style } from '../../placeholders/styles.js';
import { C_FORMAT } from './c.js';
import { type Format, formatOf } from './compare.js';
import { CSHARP_FORMAT } from './csharp.js';
import { icuFormat } from './icu.js';
import { JAVA_FORMAT } from './java.js';
import { PERL_BRACE_FORMAT } from './perl-brace.js';
import { JAVASCRIPT_FORMAT, PERL_FORMAT, PHP_FORMAT, RUBY_FORMAT, TCL_FORMAT } from './printf.js';
import { PYTHON_FORMAT } from './python.js';
import { PYTHON_BRACE_FORMAT } from './python-brace.js';
import { QT_FORMAT, QT_PLURAL_FORMAT } from './qt.js';
import { SH_FORMAT } from './shell.js';

export interface FlaggedFormat {
  format: Format;
  /** The styles that are not inferred in an entry with this flag, or with its `no-` form. */
  settles: readonly Style[];
}

const PERCENT: readonly Style[] = ['printf', 'python', 'ruby', 'qt'];
const BRACE: readonly Style[] = ['brace', 'mustache'];

/** By the name in the flag: `c` for `c-format`. A function, so that a bundler can drop it all. */
export function flaggedFormats(): Map<string, FlaggedFormat> {
  return new Map([
    ['c', { format: formatOf(C_FORMAT), settles: PERCENT }],
    ['csharp', { format: formatOf(CSHARP_FORMAT), settles: BRACE }],
    ['icu-message', { format: icuFormat(true), settles: BRACE }],
    ['java', { format: formatOf(JAVA_FORMAT), settles: BRACE }],
    ['javascript', { format: formatOf(JAVASCRIPT_FORMAT), settles: PERCENT }],
    ['perl', { format: formatOf(PERL_FORMAT), settles: PERCENT }],
    ['perl-brace', { format: PERL_BRACE_FORMAT, settles: ['brace'] }],
    ['php', { format: formatOf(PHP_FORMAT), settles: PERCENT }],
    ['python', { format: formatOf(PYTHON_FORMAT), settles: PERCENT }],
    ['python-brace', { format: formatOf(PYTHON_BRACE_FORMAT), settles: BRACE }],
    ['qt', { format: formatOf(QT_FORMAT), settles: PERCENT }],
    ['qt-plural', { format: formatOf(QT_PLURAL_FORMAT), settles: PERCENT }],
    ['ruby', { format: formatOf(RUBY_FORMAT), settles: PERCENT }],
    ['sh', { format: formatOf(SH_FORMAT), settles: ['shell', 'dollar'] }],
    ['tcl', { format: formatOf(TCL_FORMAT), settles: PERCENT }],
  ]);
}

/** What `no-…-format` turns off for a format that has no check of its own, such as `lua`. */
export function stylesOfOtherFormat(name: string): readonly Style[] {
  return name.endsWith('brace') || name === 'rust' || name === 'c++' ? BRACE : PERCENT;
}

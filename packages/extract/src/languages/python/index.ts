import { codeScanner } from '../../scanners/matcher/lexer.js';
import type { CallSyntax } from '../../scanners/matcher/syntax.js';
import { GETTEXT_KEYWORDS } from '../gettext-keywords.js';
import type { Language } from '../language.js';
import { PythonLexer } from './lexer.js';

export const PYTHON_SYNTAX: CallSyntax = {
  keywords: ['_', 'ugettext', 'ungettext:1,2', ...GETTEXT_KEYWORDS],
  formats: ['python', 'python-brace'],
  concatenation: '+',
  joinsAdjacentStrings: true,
  conditional: 'if-else',
  alternatives: ['or', 'and'],
  namedArgument: '=',
  hasBalancedBrackets: true,
};

/** PEP 263: a comment on the first line, or on the second if the first has no code. */
const CODING_LINE = /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;

/** Undefined for UTF-8 and for ASCII, which are read as a file without a coding line is. */
function declaredCharset(start: string): string | undefined {
  const name = CODING_LINE.exec(start)?.[1]?.toLowerCase().replaceAll('_', '-');
  if (name === undefined || /^(?:utf-?8|u8$|(?:us-)?ascii)/.test(name)) return undefined;
  // Python takes Emacs's names too, such as latin-1-unix.
  return name.replace(/-(?:unix|dos|mac)$/, '').replace(/^(?:iso-)?latin-/, 'latin');
}

/** Python 2 and 3. */
export const pythonLanguage: Language = {
  name: 'python',
  title: 'Python',
  aliases: ['py'],
  extensions: ['.py', '.pyw'],
  isScript: (start) => /^#![^\n]*\bpython[\d.]*(?![\w/-])/.test(start),
  declaredCharset,
  followsGnu: true,
  ...codeScanner(PythonLexer, PYTHON_SYNTAX),
};

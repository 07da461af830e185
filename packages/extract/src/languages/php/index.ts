import { codeScanner } from '../../scanners/matcher/lexer.js';
import type { CallSyntax } from '../../scanners/matcher/syntax.js';
import { GETTEXT_KEYWORDS } from '../gettext-keywords.js';
import type { Language } from '../language.js';
import { PhpLexer } from './lexer.js';

export const PHP_SYNTAX: CallSyntax = {
  keywords: ['_', ...GETTEXT_KEYWORDS],
  formats: ['php'],
  formatArguments: ['printf:1:php-format', 'sprintf:1:php-format'],
  concatenation: '.',
  alternatives: ['??', '?:'],
  namedArgument: ':',
  hasBalancedBrackets: true,
};

/** PHP, up to version 8. */
export const phpLanguage: Language = {
  name: 'php',
  title: 'PHP',
  extensions: ['.php', '.phtml', '.php3', '.php4', '.php5'],
  sharedExtensions: ['.inc'],
  isScript: (start) => /^#![^\n]*\bphp[\d.]*(?![\w/-])/.test(start),
  followsGnu: true,
  ...codeScanner(PhpLexer, PHP_SYNTAX),
};

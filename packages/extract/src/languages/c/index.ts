import { codeScanner } from '../../scanners/matcher/lexer.js';
import type { CallSyntax } from '../../scanners/matcher/syntax.js';
import { GETTEXT_KEYWORDS } from '../gettext-keywords.js';
import type { Language } from '../language.js';
import { expandConditionals } from './conditionals.js';
import { CLexer } from './lexer.js';

/** The printf functions of standard C. GNU xgettext knows no others by itself. */
export const PRINTF_ARGUMENTS = [
  'printf:1:c-format',
  'vprintf:1:c-format',
  'fprintf:2:c-format',
  'vfprintf:2:c-format',
  'sprintf:2:c-format',
  'vsprintf:2:c-format',
  'snprintf:3:c-format',
  'vsnprintf:3:c-format',
];

const C_SYNTAX: CallSyntax = {
  keywords: ['_', 'N_', 'gettext_noop', ...GETTEXT_KEYWORDS],
  formats: ['c'],
  formatArguments: PRINTF_ARGUMENTS,
  joinsAdjacentStrings: true,
  endsStringsAtNul: true,
  alternatives: ['?:'],
  preprocess: expandConditionals,
};

/** C, with its headers. */
export const cLanguage: Language = {
  name: 'c',
  title: 'C',
  extensions: ['.c', '.h'],
  followsGnu: true,
  ...codeScanner(CLexer, C_SYNTAX),
};

/** C++, whose messages may also be for `std::format`. */
export const cppLanguage: Language = {
  name: 'c++',
  title: 'C++',
  aliases: ['cpp'],
  extensions: ['.cpp', '.cc', '.cxx', '.c++', '.hpp', '.hh', '.hxx', '.h++'],
  sharedExtensions: ['.h'],
  followsGnu: true,
  ...codeScanner(CLexer, { ...C_SYNTAX, formats: ['c', 'c++'] }),
};

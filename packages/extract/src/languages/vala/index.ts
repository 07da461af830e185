import { codeScanner } from '../../scanners/matcher/lexer.js';
import type { CallSyntax } from '../../scanners/matcher/syntax.js';
import { PRINTF_ARGUMENTS } from '../c/index.js';
import type { Language } from '../language.js';
import { ValaLexer } from './lexer.js';

const VALA_SYNTAX: CallSyntax = {
  keywords: [
    '_',
    'N_',
    'Q_:1g',
    'C_:1c,2',
    'NC_:1c,2',
    'dgettext:1d,2',
    'dcgettext:1d,2',
    'ngettext:1,2',
    'dngettext:1d,2,3',
    'dpgettext:1d,2g',
    'dpgettext2:1d,2c,3',
  ],
  formats: ['c'],
  // `printf` is a method of the format string, so its first argument is only a value.
  formatArguments: PRINTF_ARGUMENTS.filter((argument) => !argument.startsWith('printf:')),
  formatMethod: /\s*\.\s*v?printf\s*\(/y,
  concatenation: '+',
  endsStringsAtNul: true,
  alternatives: ['??'],
};

/** Vala, with the markers of GLib. */
export const valaLanguage: Language = {
  name: 'vala',
  title: 'Vala',
  extensions: ['.vala'],
  followsGnu: true,
  ...codeScanner(ValaLexer, VALA_SYNTAX),
};

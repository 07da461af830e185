import { codeScanner } from '../../scanners/matcher/lexer.js';
import type { Language } from '../language.js';
import { PHP_SYNTAX } from '../php/index.js';
import { BladeLexer } from './lexer.js';

/** Laravel's templates. The PHP in them has the keywords of PHP, and two of Laravel's. */
export const bladeLanguage: Language = {
  name: 'blade',
  title: 'Blade',
  extensions: ['.blade.php'],
  followsGnu: true,
  ...codeScanner(BladeLexer, { ...PHP_SYNTAX, keywords: [...PHP_SYNTAX.keywords, '__', '@lang'] }),
};

import { Layout, parseConfig } from '@lexipo/project';
import type { FuzzTarget } from '../target.js';

/** A layout that is accepted must find the file that it names. */
export default {
  seeds: [
    '{"domains": {"a": {"catalogs": "po/{locale}.po"}}}',
    `\ufeff// ours
{ "sourceLanguage": "en", "minTranslated": 90, "checks": { "check-whitespace": "off" },
  "domains": { "shop": { /* all */
    "sources": ["src", { "files": ["t/**/*.tt"], "pattern": "TT2-loc" }], "keywords": ["_x:1,2c"],
    "pot": "po/{domain}.pot", "catalogs": "l/{locale}/{domain}.{locale}.po", "width": 0,
    "output": ["b/{locale}.mo", "b\\\\{locale}.json"], "contextRules": { "g": ["a", "b"] },
  } } }`,
    Buffer.from('\ufeff{"domains": {"é": {"catalogs": "../{domain}-{locale}.po"}}}', 'utf16le'),
  ],
  run(input: Uint8Array): void {
    for (const [name, { catalogs }] of Object.entries(parseConfig(input).domains)) {
      const layout = new Layout(catalogs, name);
      if (layout.localeIn(layout.pathFor('pt_BR')) !== 'pt_BR') throw new Error('lost its locale');
    }
  },
} satisfies FuzzTarget;

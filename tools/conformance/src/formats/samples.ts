// The catalogs that the other run times and the translators' tools are tried on.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import {
  Catalog,
  encodePo,
  parsePo,
  pluralFormsFor,
  pluralRuleOf,
  refuseContradictedCharset,
} from '@lexipo/core';
import { LexipoError } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { filesUnder, lexipo, scratch, shared } from '../environment.js';

// biome-ignore format: texts that are alike share a line
export const AWKWARD_TEXTS = [
  'It\'s "quoted"', 'back\\slash\\', '\\n is no break', '$name {$name} $$', '?> <?php exit;',
  '</script><!--', '<b>&amp; ]]>', 'a.b:c', '=1+1', '+31 20', '-', '@home', '007', '1/2', '1e5', '50%', 'TRUE', "'lead",
  ' blanks ', 'two  blanks', 'line\nbreak\n', '\n', 'tab\there', 'crlf\r\nend', 'cr\rend', 'bell\x07', '\x1b[1m',
  '_x000D_', '_x005F_', 'no\u00a0break', 'é € 日本語 😀', 'שלום \u200f', 'a\u2028b', 'constructor', '123',
];

/** Each awkward text as a message, as its context and in its translation, and plurals. */
export function awkwardCatalog(locale: string): Catalog {
  const pluralForms = pluralFormsFor(locale) ?? '';
  const header = { Language: locale, 'Plural-Forms': pluralForms };
  const catalog = new Catalog({ header, charset: 'UTF-8' });
  const forms = (stem: string): string[] =>
    Array.from({ length: pluralRuleOf(pluralForms).nplurals }, (_, form) => `${stem} ${form}`);
  const references = ['src/index.js:1'];
  for (const text of AWKWARD_TEXTS) {
    catalog.add({ msgid: text, msgstr: `${text}${locale}${text}`, references });
    catalog.add({ msgctxt: text, msgid: 'Text', msgstr: text, references });
  }
  const plural = { msgid: 'file', msgidPlural: 'files', references };
  catalog.add({ ...plural, msgstr: forms('form') });
  catalog.add({ ...plural, msgctxt: 'tool', msgstr: forms('$tool') });
  catalog.add({ msgid: 'Fuzzy', msgstr: 'guessed', fuzzy: true, references });
  catalog.add({ msgid: 'Untranslated', references });
  catalog.add({ msgid: 'Obsolete', msgstr: 'retired', obsolete: true });
  return catalog;
}

/** The corpus's catalogs that lexipo can compile to UTF-8, one at a time. */
export function* soundCorpus(): Generator<{ name: string; bytes: Buffer; catalog: Catalog }> {
  enableLegacyCharsets();
  for (const path of filesUnder(shared('corpus'), /\.po$/)) {
    const bytes = readFileSync(path);
    let catalog: Catalog;
    try {
      catalog = parsePo(bytes);
      refuseContradictedCharset(catalog);
    } catch (error) {
      if (error instanceof LexipoError) continue;
      throw error;
    }
    const isSound = catalog.duplicates().length === 0 && catalog.statistics().total > 0;
    if (isSound) yield { name: relative(shared(), path), bytes, catalog };
  }
}

/** A scratch project with these domains and files, and a way to run `lexipo` in it. */
export function projectWith(
  domains: object,
  files: Iterable<[path: string, contents: Catalog | string]>,
): { root: string; command: (...args: string[]) => string } {
  const root = scratch();
  writeFileSync(join(root, 'lexipo.config.json'), JSON.stringify({ domains }));
  for (const [path, contents] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof contents === 'string' ? contents : encodePo(contents));
  }
  const command = (...args: string[]): string => {
    const { status, stderr } = lexipo('lexipo', args, { cwd: root });
    if (status !== 0) throw new Error(`lexipo ${args[0]}: ${stderr}`);
    return stderr;
  };
  return { root, command };
}

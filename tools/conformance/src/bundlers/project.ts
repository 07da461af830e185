// A user's project with the set-ups of docs/reference/bundlers.md, taken from that page itself.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LIBRARIES } from '@lexipo/workspace/packages';
import { parsePage } from '../../../checks/src/markdown.js';
import { ROOT } from '../environment.js';
import { installPeers } from '../peers.js';

export type Files = Record<string, string | Uint8Array>;

/** What our libraries need, and what compiles the page's TypeScript. */
const COMMON_PEERS = [
  'unplugin@3.8.0',
  'iconv-lite@0.7.3',
  'typescript@5.9.3',
  '@types/node@20.19.43',
];

const DUTCH = `msgid ""
msgstr ""
"Language: nl\\n"
"Content-Type: text/plain; charset=ISO-8859-1\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"

# $include "words.po"

msgid "Your cart"
msgstr "Je {id:cart}"

msgid "Read the <link>terms</link> before you order."
msgstr "Lees de <link>voorwaarden</link> voordat je bestelt."

msgid "Total: {sum CURRENCY(EUR)}"
msgstr "Totaal: {sum CURRENCY(EUR)}"

msgid "{_count} item"
msgid_plural "{_count} items"
msgstr[0] "Eén artikel"
msgstr[1] "{_count} artikelen"
`;

/** The catalog, after an edit if one is given. Its charset shows whether a tool damages bytes. */
export function dutch(from = '', to = ''): Buffer {
  return Buffer.from(DUTCH.replace(from, to), 'latin1');
}

/** The file that the catalog includes. */
export function words(cart: string): string {
  return `msgid "cart"\nmsgstr "${cart}"\n`;
}

/** The included file with an error on its second line. */
export const BROKEN_WORDS: string = `${words('a "stray" quote')}\nmsgid "bag"\nmsgstr "tas"\n`;

/** The blocks of the page that have these titles. */
export function documented(...titles: string[]): Record<string, string> {
  const { blocks } = parsePage(readFileSync(join(ROOT, 'docs/reference/bundlers.md'), 'utf8'));
  const files = titles.map((title) => {
    const block = blocks.find((each) => each.title === title);
    if (!block) throw new Error(`docs/reference/bundlers.md does not show ${title}`);
    return [title, block.code];
  });
  return Object.fromEntries(files);
}

export function write(project: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), content);
  }
}

/**
 * The project lies inside the peers' directory and holds copies of our libraries, because Turbopack
 * follows no link out of its root, and Jest treats a linked package as the user's own code.
 */
export function createProject(peers: readonly string[], files: Files): string {
  const project = mkdtempSync(join(installPeers(...COMMON_PEERS, ...peers), 'project-'));
  process.on('exit', () => rmSync(project, { recursive: true, force: true }));
  for (const { name, directory } of LIBRARIES) {
    const filter = (path: string): boolean =>
      !/^.(node_modules|src|test)$/.test(path.slice(directory.length));
    cpSync(directory, join(project, 'node_modules', name), { recursive: true, filter });
  }
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), join(project, 'node_modules/lexipo', name), { recursive: true });
  }
  write(project, {
    'package.json': '{ "private": true }',
    'po/nl.po': dutch(),
    'po/words.po': words('winkelwagen'),
    ...files,
  });
  return project;
}

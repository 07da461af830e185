// A web application of any size.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Catalog, createCatalog, encodePo } from '@lexipo/core';

export interface ProjectSize {
  files: number;
  languages: number;
  messagesPerFile: number;
}

const IMPORT = "import { __ } from './i18n.js';";
const LANGUAGES = 'bg cs da de el es fi fr hu it ja ko nl pl pt ro ru sv tr uk'.split(' ');
const REGIONS = 'AT BE BR CA CH GB IE IN MX US'.split(' ');
const WORDS = `account add address again all already basket before cancel cannot card change check
  choose confirm continue could customer date delete delivery discount edit email empty enter error
  failed file find from has invoice item language later list message missing name new not number
  open order page password payment please price product remove required return save search send
  settings shipping show sign stock the this total try update was with your`.split(/\s+/);

export function localesOf({ languages }: ProjectSize): string[] {
  const regional = REGIONS.flatMap((region) => LANGUAGES.map((name) => `${name}_${region}`));
  return [...LANGUAGES, ...regional].slice(0, languages);
}

/** The same number always gives the same sentence, of three to ten words. */
function sentence(number: number): string {
  let state = number + 1;
  const next = (): number => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    return state >>> 16;
  };
  const words = Array.from({ length: 3 + (number % 8) }, () => WORDS[next() % WORDS.length]);
  return `${words.join(' ')} ${number}`;
}

const textsOf = ({ messagesPerFile }: ProjectSize, file: number): string[] =>
  Array.from({ length: messagesPerFile }, (_, index) => sentence(file * messagesPerFile + index));

export const sourcePath = (file: number): string =>
  `src/part${Math.floor(file / 20)}/view${file}.js`;

/** A `revision` above 0 rewords the file's first message. */
export function sourceText(size: ProjectSize, file: number, revision = 0): string {
  const functions = textsOf(size, file).map((text, index) => {
    const wording = index === 0 && revision > 0 ? `${text} once more ${revision}` : text;
    return `export function view${index}(state, options = {}) {
  const rows = state.items.filter((item) => item.visible && item.count > ${index});
  const total = rows.reduce((sum, { price, count }) => sum + price * count, 0);
  return { ...options, rows, total, label: __('${wording}') };
}`;
  });
  return `${[IMPORT, ...functions].join('\n\n')}\n`;
}

/** Writes the sources and fully translated catalogs, which lack references until a tool has run. */
export function writeSampleProject(root: string, size: ProjectSize): void {
  const files = Array.from({ length: size.files }, (_, file) => file);
  for (const file of files) {
    mkdirSync(join(root, sourcePath(file), '..'), { recursive: true });
    writeFileSync(join(root, sourcePath(file)), sourceText(size, file));
  }
  mkdirSync(join(root, 'po'));
  const texts = files.flatMap((file) => textsOf(size, file));
  for (const language of localesOf(size)) {
    const catalog = new Catalog({ header: createCatalog({ language }).header.fields() });
    for (const msgid of texts)
      catalog.add({ msgid, msgstr: `Ü${language} ${msgid.toUpperCase()}` });
    writeFileSync(join(root, 'po', `${language}.po`), encodePo(catalog));
  }
  const app = { sources: ['src'], pot: 'po/app.pot', catalogs: 'po/{locale}.po' };
  writeFileSync(join(root, 'lexipo.config.json'), JSON.stringify({ domains: { app } }));
}

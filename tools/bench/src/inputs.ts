import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesUnder, ROOT, scratch } from '@lexipo/conformance/environment';
import { Catalog, parsePo } from '@lexipo/core';
import { writeCatalog } from '@lexipo/core/node';

export interface Inputs {
  description: string;
  files: string[];
  /** The large UTF-8 file that most races use. */
  mainFile: string;
  /** A translation of another version of the same program, to be updated. */
  olderFile: string;
}

const WORDS = 'the file branch could not be read remote index of commit path is a new %s'.split(
  ' ',
);

function generated(version: number): Catalog {
  const catalog = new Catalog({
    header: { Language: 'de', 'Plural-Forms': 'nplurals=2; plural=(n != 1);' },
    charset: 'UTF-8',
  });
  for (let number = 0; number < 5000; number++) {
    const words = Array.from(
      { length: 3 + (number % 14) },
      (_, i) => WORDS[(((number + 7) * (i + 3) ** 2) % 127) % WORDS.length],
    );
    const msgid = `${words.join(' ')} ${number}${number % 5 === 0 ? ` v${version}` : ''}`;
    const msgstr = `Über ${words.reverse().join(' ')}`;
    const forms =
      number % 50 === 0 ? { msgidPlural: `${msgid}s`, msgstr: [msgstr, `${msgstr}n`] } : { msgstr };
    catalog.add({ msgid, references: [`src/file${number % 90}.c:${number}`], ...forms });
  }
  return catalog;
}

function generatedInputs(): Inputs {
  const directory = scratch();
  const files = Array.from({ length: 20 }, (_, version) => join(directory, `v${version}.po`));
  for (const [version, file] of files.entries()) writeCatalog(file, generated(version));
  return { description: 'generated catalogs', files, mainFile: files[1]!, olderFile: files[0]! };
}

/** Whether every peer can be given the file as text. */
export function isSoundUtf8(file: string): boolean {
  try {
    const catalog = parsePo(readFileSync(file));
    return catalog.charset === 'UTF-8' && !catalog.bom && catalog.statistics().translated > 0;
  } catch {
    return false;
  }
}

/** The files of `directory`, else of the shared corpus, else generated ones. */
export function findInputs(directory: string | undefined): Inputs {
  const corpus = resolve(ROOT, process.env.LEXIPO_SHARED ?? '../shared', 'corpus');
  const root = directory ? resolve(process.env.INIT_CWD ?? '.', directory) : corpus;
  if (!directory && !existsSync(corpus)) return generatedInputs();
  const files = filesUnder(root, /\.pot?$/i);
  const git = ['de.po', 'pl.po'].map((name) => join(root, 'git', name));
  const [mainFile, olderFile = mainFile] = git.every((file) => existsSync(file))
    ? git
    : files.filter(isSoundUtf8).sort((a, b) => statSync(b).size - statSync(a).size);
  if (!mainFile) throw new Error(`${root} holds no translated UTF-8 PO file`);
  const description = `${files.length} files; the main one is ${mainFile.slice(root.length + 1)}`;
  return { description, files, mainFile, olderFile: olderFile! };
}

// Inputs of any size for every command, made from real catalogs.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Catalog, type Entry, type EntryInit } from '@lexipo/core';
import { readCatalog, writeCatalog } from '@lexipo/core/node';

export interface Project {
  /** The translation that most commands read. */
  current: Catalog;
  /** A translation of an older version, for the commands that update. */
  older: Catalog;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const COPRIME_STEPS = [1, 3, 5, 7, 9, 11, 15, 17, 19, 21, 23, 25];

/** Each copy swaps the letters of the words in its own way, so it is no near match of another. */
function disguise(text: string, copy: number): string {
  const step = COPRIME_STEPS[copy % COPRIME_STEPS.length]!;
  const shift = Math.floor(copy / COPRIME_STEPS.length);
  const swap = (letter: string): string => LETTERS[(LETTERS.indexOf(letter) * step + shift) % 26]!;
  return text.replace(/%[^a-z\s]*[a-z]+|\$\{?\w+|[a-z]/g, (found) =>
    found[1] ? found : swap(found),
  );
}

function catalogOf(model: Catalog, entries: Iterable<EntryInit>): Catalog {
  const catalog = new Catalog({ header: model.header.fields() });
  for (const entry of entries) catalog.add(entry);
  return catalog;
}

function repeated(file: string, copies: number): Catalog {
  const catalog = readCatalog(file);
  const active = catalog.entries.filter((entry) => !entry.obsolete).map((entry) => entry.toJSON());
  const copyOf = (copy: number): EntryInit[] =>
    active.map((entry) => ({ ...entry, msgid: disguise(entry.msgid, copy) }));
  return catalogOf(catalog, Array.from({ length: copies }, (_, copy) => copyOf(copy)).flat());
}

export function repeatedProject(mainFile: string, olderFile: string, copies: number): Project {
  return { current: repeated(mainFile, copies), older: repeated(olderFile, copies) };
}

/** One message, whose msgid and msgstr are each `size` characters long. */
export function longStringProject(mainFile: string, size: number): Project {
  const model = readCatalog(mainFile);
  const text = (word: string): string => `${word} words `.repeat(size / 10).trim();
  const catalog = (word: string): Catalog =>
    catalogOf(model, [{ msgid: text(word), msgstr: text('für') }]);
  return { current: catalog('new'), older: catalog('old') };
}

function sourceOf(entries: readonly Entry[], quote: (msgid: string) => string): string {
  // `<` would start a context tag.
  return entries.map(({ msgid }) => `__(${quote(msgid.replaceAll('<', '('))});\n`).join('');
}

export function writeProject(directory: string, { current, older }: Project): void {
  mkdirSync(directory);
  writeCatalog(join(directory, 'current.po'), current);
  writeCatalog(join(directory, 'current.json'), current);
  writeCatalog(join(directory, 'older.po'), older);
  const perlString = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  writeFileSync(join(directory, 'app.pl'), sourceOf(current.entries, perlString));
  writeFileSync(join(directory, 'app.js'), sourceOf(current.entries, JSON.stringify));
  for (const entry of current.entries) entry.msgstr = entry.msgstr.map(() => '');
  writeCatalog(join(directory, 'new.pot'), current);
}

// `lexipo export` and `lexipo import`, with the translators' own programs in between. LibreOffice
// is slow, so it gets a sample of each corpus file that includes its most awkward messages.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Catalog, type Entry, encodePo, parsePo, pluralRuleOf } from '@lexipo/core';
import { binaryPackage } from '../code/debian-sources.js';
import { filesUnder, run, scratch } from '../environment.js';
import { awkwardCatalog, projectWith, soundCorpus } from '../formats/samples.js';
import { outputOf } from '../perl/debian.js';
import { type Row, Tally } from '../row.js';

const KINDS = [
  /./,
  /[\0-\x08\x0b-\x1f]/,
  /^\s|\s$/,
  /\t| {2}/,
  /^[-=+@'\d]/,
  /[<&"]/,
  /[\u00a0\u200b-\u202f]/,
];

function sampleOf(catalog: Catalog): Catalog {
  catalog.charset = 'UTF-8';
  const active = catalog.entries.filter((entry) => !entry.obsolete && entry.translated);
  const tests = [
    ...KINDS.map((kind) => (entry: Entry) => entry.msgstr.some((form) => kind.test(form))),
    (entry: Entry) => entry.fuzzy,
    (entry: Entry) => entry.msgidPlural !== undefined,
    (entry: Entry) => entry.comments.length > 0,
  ];
  const chosen = new Set<unknown>(tests.flatMap((test) => active.find(test) ?? []));
  catalog.setItems(
    catalog.items.filter((item) => item === catalog.headerEntry || chosen.has(item)),
  );
  return catalog;
}

function validates(path: string, schemaName: string): boolean {
  const schemas = filesUnder(binaryPackage('php-symfony-translation'), /\.xsd$/);
  const folder = scratch();
  // The schemas import that of `xml:lang` by its address, and the package has a copy.
  for (const schema of schemas) {
    const text = readFileSync(schema, 'utf8').replace(
      /schemaLocation="[^"]*\/xml\.xsd"/,
      'schemaLocation="xml.xsd"',
    );
    writeFileSync(join(folder, basename(schema)), text);
  }
  const flags = ['--noout', '--nonet', '--schema', join(folder, schemaName)];
  return run('xmllint', [...flags, path]).status === 0;
}

/** Spreadsheets have one kind of line break and no control characters, and each reads `_x005F_` its own way. */
const canBeTyped = (text: string): boolean =>
  !/[\0-\x08\x0b-\x1f]|_x[\dA-F]{4}_/.test(text) && text.trim() !== '';

export default (): Row[] => {
  const samples = [{ name: 'awkward', catalog: awkwardCatalog('pl') }];
  for (const { name, catalog } of soundCorpus()) samples.push({ name, catalog: sampleOf(catalog) });
  const files = samples.map(({ name, catalog }, index) => ({
    name,
    catalog,
    path: `d${index}/xx.po`,
  }));
  const domains = Object.fromEntries(
    files.map((_, index) => [`d${index}`, { catalogs: '{domain}/{locale}.po' }]),
  );
  const { root, command } = projectWith(
    domains,
    files.map(({ path, catalog }) => [path, catalog]),
  );
  const inRoot = { cwd: root };
  const bytesAt = (path: string): Buffer => readFileSync(join(root, path));

  const valid = new Tally('the XLIFF files are valid under the official schemas');
  for (const [version, schema] of [
    ['1.2', 'xliff-core-1.2-strict.xsd'],
    ['2.0', 'xliff-core-2.0.xsd'],
  ] as const) {
    command('export', '--output', `${version}.xlf`, '--xliff-version', version);
    valid.record(validates(join(root, `${version}.xlf`), schema), version);
  }
  command('export', '--output', 'sent.xlsx');
  command('export', '--output', 'sent.po', '--domain', 'd0');
  const originals = files.map(({ path }) => bytesAt(path));

  const blanks = originals.map((bytes) => {
    const catalog = parsePo(bytes);
    for (const entry of catalog.entries) entry.msgstr = entry.msgstr.map(() => '');
    return encodePo(catalog);
  });
  const place = (contents: readonly Uint8Array[]): void => {
    for (const [index, { path }] of files.entries())
      writeFileSync(join(root, path), contents[index] ?? '');
  };
  place(blanks);
  command('export', '--output', 'blank.xlsx');

  const editor = fileURLToPath(new URL('../formats/edit-sheet.py', import.meta.url));
  outputOf('/usr/bin/python3', [editor, 'sent.xlsx', 'openpyxl.xlsx'], inRoot);
  outputOf('/usr/bin/python3', [editor, 'blank.xlsx', 'filled.xlsx', 'sent.xlsx'], inRoot);
  const profile = `-env:UserInstallation=${pathToFileURL(scratch())}`;
  const convert = ['--headless', '--convert-to', 'xlsx', '--outdir', 'saved'];
  outputOf('soffice', [profile, ...convert, 'sent.xlsx', 'filled.xlsx'], inRoot);
  outputOf('msgcat', ['--sort-output', '--width=30', 'sent.po', '-o', 'msgcat.po'], inRoot);

  const saves = { LibreOffice: 'saved/sent.xlsx', openpyxl: 'openpyxl.xlsx', msgcat: 'msgcat.po' };
  const untouched = Object.entries(saves).map(([tool, file]) => {
    const row = new Tally(`a file that ${tool} has saved changes no byte`);
    place(originals);
    const warnings = command('import', file);
    row.record(warnings === '', warnings);
    for (const [index, { name, path }] of files
      .slice(0, tool === 'msgcat' ? 1 : undefined)
      .entries()) {
      row.record(originals[index]?.equals(bytesAt(path)) ?? false, name);
    }
    return row;
  });

  const arrived = new Tally(
    'a text that is filled in with openpyxl and saved by LibreOffice arrives whole',
  );
  place(blanks);
  command('import', 'saved/filled.xlsx');
  for (const { name, catalog, path } of files) {
    const imported = parsePo(bytesAt(path));
    // A blank sheet has no row for a form that the rule lacks.
    const { nplurals } = pluralRuleOf(catalog.header.pluralForms);
    for (const { msgid, msgctxt, msgstr: all, obsolete } of catalog.entries) {
      const msgstr = all.slice(0, nplurals);
      if (obsolete || !msgstr.every(canBeTyped)) continue;
      const forms = imported.get(msgid, msgctxt)?.msgstr ?? [];
      arrived.record(
        msgstr.every((form, index) => form === forms[index]),
        `${name}: ${JSON.stringify([msgstr, forms])}`,
      );
    }
  }
  return [...untouched, arrived, valid];
};

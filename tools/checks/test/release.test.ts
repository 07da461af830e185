// The two promises. A release wrote or read each file in the fixtures, so none may be edited.
import { copyFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileMo, encodePo, stringifyJson, stringifyPo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { readCompactTable } from '@lexipo/lexicon/node';
import { checkProject, compileProject, extractProject, loadProject } from '@lexipo/project';
import { readDomainConfig } from '@lexipo/translator/node';
import { linkLibraries, withScratch } from '@lexipo/workspace/scratch';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const stored = (name) => fileURLToPath(new URL(`fixtures/0.1.0/${name}`, import.meta.url));
const bytesOf = (name) => new Uint8Array(readFileSync(stored(name)));
const textOf = (name) => readFileSync(stored(name), 'utf8');

test('a program for 0.1.0 compiles against the built types', () => {
  withScratch((directory) => {
    linkLibraries(directory);
    const file = join(directory, 'program.mts');
    copyFileSync(stored('program.mts'), file);
    const program = ts.createProgram([file], {
      strict: true,
      noUncheckedIndexedAccess: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    });
    const errors = program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
    expect(errors).toEqual([]);
  });
});

describe('what 0.1.0 stored', () => {
  test.each(['fr.po', 'fr.latin1.po', 'fr.json'])('%s opens whole', (name) => {
    const catalog = readCatalog(stored(name));
    expect(catalog.diagnostics).toEqual([]);
    catalog.charset = 'UTF-8';
    expect(stringifyPo(catalog, { reformat: true })).toBe(textOf('fr.po'));
  });

  test.each(['fr.po', 'fr.latin1.po', 'fr.json', 'fr.mo', 'fr.latin1.mo'])('%s serves', (name) => {
    const table = readCompactTable(stored(name));
    expect(table.msgid('Tea')).toBe('Thé');
    expect(table.msgid('{name} is ready', 'gender=female')).toBe('{name} est prête');
    expect([0, 2].map((count) => table.msgstr('One seed', count))).toEqual([
      'Une graine',
      '{_count} graines',
    ]);
    expect([table.msgid('Dig'), table.msgid('Water the roses')]).toEqual([undefined, undefined]);
  });

  test.each(['fr', 'fr.latin1'])('%s is written with the same bytes', (name) => {
    const catalog = readCatalog(stored(`${name}.po`));
    expect(new Uint8Array(encodePo(catalog))).toEqual(bytesOf(`${name}.po`));
    for (const source of [catalog, readCatalog(stored(`${name}.mo`))]) {
      const mo = compileMo(source, { gnuVersion: '0.21' });
      expect(new Uint8Array(mo)).toEqual(bytesOf(`${name}.mo`));
    }
  });

  test('JSON keeps its shape', () => {
    const written = stringifyJson(readCatalog(stored('fr.po')));
    expect(JSON.parse(written)).toEqual(JSON.parse(textOf('fr.json')));
  });

  test.each(['garden.json', 'garden.pl'])('%s configures a domain', (name) => {
    expect(readDomainConfig(stored(name))).toEqual({
      contextRules: { gender: { alternatives: ['male', 'female'], ja: 'IGNORE' } },
      nativeLanguage: 'en',
      formatter: 'PRINTI',
      html: true,
    });
  });
});

// Its sources hold a PHP file, which 0.2.0 did not scan.
test('a project that 0.2.0 kept stays as it is, and passes the check', () => {
  const kept = fileURLToPath(new URL('fixtures/0.2.0', import.meta.url));
  withScratch((directory) => {
    cpSync(kept, directory, { recursive: true });
    rmSync(join(directory, 'build'), { recursive: true });
    const project = loadProject(directory);
    expect(checkProject(project).ok).toBe(true);
    extractProject(project);
    compileProject(project);
    for (const file of ['po/messages.pot', 'po/fr.po', 'build/fr/LC_MESSAGES/messages.mo']) {
      expect(readFileSync(join(directory, file)), file).toEqual(readFileSync(join(kept, file)));
    }
  });
});

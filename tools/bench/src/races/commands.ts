import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { lexipo, run, scratch } from '@lexipo/conformance/environment';
import { withoutUnfilledRule } from '@lexipo/conformance/gnu/unfilled-rule';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import { readCatalog, writeCatalog } from '@lexipo/core/node';
import type { Inputs } from '../inputs.js';
import { type Result, runRace } from '../race.js';

export function emptyDirectory(directory: string): void {
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory);
}

function compileAll({ files }: Inputs): Result[] {
  const cwd = scratch();
  const names = files.map((file, index) => `${index}${extname(file)}`);
  for (const [index, name] of names.entries()) {
    copyFileSync(withoutUnfilledRule(files[index] ?? ''), join(cwd, name));
  }
  const ours = (): unknown =>
    lexipo('po', ['--compile', '--gnu-version=0.23', '--output-dir', 'ours', ...names], { cwd });
  const input = names.map((name) => `-o gnu/${Number.parseInt(name, 10)}.mo ${name}\n`).join('');
  const msgfmt = gnuProgram('msgfmt');
  const gnu = (): unknown => run('xargs', ['-P2', '-L1', msgfmt], { cwd, input });
  const side = (name: string, directory: string, compile: () => unknown, other: string) => ({
    name,
    prepare: () => emptyDirectory(join(cwd, directory)),
    run: compile,
    // Each side refuses a few files that the other takes; the rest must be equal.
    messages: () =>
      readdirSync(join(cwd, other))
        .filter((file) => readdirSync(join(cwd, directory)).includes(file))
        .map((file) => readFileSync(join(cwd, directory, file), 'latin1'))
        .join(''),
  });
  const contenders = [
    side('lexipo', 'ours', ours, 'gnu'),
    side('`xargs -P2 msgfmt`', 'gnu', gnu, 'ours'),
  ];
  contenders[1]!.prepare();
  gnu();
  return runRace({
    work: '`po --compile --output-dir`, all files',
    contenders,
    rounds: 9,
  });
}

export function writeTemplate(translation: string, path: string): void {
  const template = readCatalog(translation);
  for (const entry of template.entries) {
    Object.assign(entry, { msgstr: entry.msgstr.map(() => ''), fuzzy: false, previous: undefined });
  }
  template.setItems(template.items.filter((item) => !('obsolete' in item && item.obsolete)));
  writeCatalog(path, template);
}

function update({ mainFile, olderFile }: Inputs): Result[] {
  const directory = scratch();
  const [template, file] = [join(directory, 'new.pot'), join(directory, 'old.po')];
  writeTemplate(mainFile, template);
  const common = {
    prepare: () => writeFileSync(file, readFileSync(olderFile)),
    // How well the suggestions agree is a conformance row.
    messages: () =>
      readCatalog(file)
        .entries.filter((entry) => !entry.obsolete)
        .map((entry) => `${entry.key}=${entry.fuzzy ? '' : entry.msgstr.join('')}`)
        .join('\n'),
  };
  const contenders = [
    { name: 'lexipo', ...common, run: () => lexipo('po', ['--update', '--pot', template, file]) },
    {
      name: '`msgmerge`',
      ...common,
      run: () => run(gnuProgram('msgmerge'), ['-qU', '--backup=off', '--previous', file, template]),
    },
  ];
  return runRace({ work: '`po --update` with fuzzy matching', contenders, rounds: 9 });
}

function startUp(): Result[] {
  const cwd = scratch();
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  writeFileSync(join(cwd, 'small.po'), `${header}\nmsgid "Green"\nmsgstr "Grün"\n`);
  const options = { cwd };
  const contenders = [
    {
      name: 'lexipo',
      prepare: () => rmSync(join(cwd, 'small.mo'), { force: true }),
      run: () => lexipo('po', ['--compile', 'small.po'], options),
      messages: () => readCatalog(join(cwd, 'small.mo')).get('Green')?.msgstr[0] ?? '',
    },
    { name: '`node -e 0`', run: () => run(process.execPath, ['-e', '0'], options) },
  ];
  return runRace({
    work: 'Start `po --compile` on a small file',
    contenders,
    rounds: 45,
  });
}

export function commandRaces(inputs: Inputs): Result[] {
  return [...compileAll(inputs), ...update(inputs), ...startUp()];
}

// The small inputs on today's GNU gettext and on charsets, each as its expected.md words it.
import { deepStrictEqual as equal, match, ok } from 'node:assert';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, lexipo, type RunResult, run, scratch, shared } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { po } from '../po/case.js';
import { Tally } from '../row.js';

function compilesTo(source: string, expected: string): void {
  equal(po('--compile', '-o', '-', source), readFileSync(expected));
}

function runIn(cwd: string, line: string): RunResult {
  const [command, ...args] = line.split(' ');
  return lexipo(command as Command, args, { cwd });
}

/** Each takes a copy of its case, and throws if that does not hold. */
const CHECKS: Record<string, (directory: string) => void> = {
  'gnu-current-mo'(directory): void {
    const sources = readdirSync(directory).filter((name) => name.endsWith('.po'));
    equal(sources.length, 4);
    for (const name of sources) {
      compilesTo(join(directory, name), join(directory, name.replace(/po$/, 'gnu-1.0.mo')));
    }
  },
  'gnu-current-wrapping'(directory): void {
    const file = join(directory, 'nl.po');
    equal(po('--format', file).toString(), readFileSync(file, 'utf8'));
  },
  'gnu-flag-line-equals'(directory): void {
    const file = join(directory, 'nl.po');
    const flagLines = (): unknown => readFileSync(file, 'utf8').match(/^#=.*/gm);
    const before = flagLines();
    po('--format', '--overwrite', file);
    equal(flagLines(), before);
    compilesTo(file, join(directory, 'gnu-1.0.mo'));
    equal(lexipo('po', ['--check', file]).status, 1);
  },
  'write-charset-superset'(cwd): void {
    const templates = { 'th.po': 'next.pot', 'zh.po': 'next-zh.pot', 'ja.po': 'next-ja.pot' };
    for (const [file, template] of Object.entries(templates)) {
      const charset = /charset=([\w-]+)/.exec(readFileSync(join(cwd, file), 'latin1'))![1];
      equal(runIn(cwd, `po --update --pot ${template} ${file}`).status, 0);
      ok(readFileSync(join(cwd, file)).includes('charset=UTF-8'));
      equal(run('msgfmt', ['-o', '-', file], { cwd }).status, 0);
      match(runIn(cwd, `po --charset ${charset} ${file}`).stderr, /charset-cannot-encode/);
    }
    ok(po('--charset', 'UTF-8', join(cwd, 'ko.po')).includes('€'));
  },
  'write-contradicted-charset'(cwd): void {
    const file = 'loc/app/nl.po';
    const before = readFileSync(join(cwd, file));
    for (const line of [
      'xgettext-ts -p loc -d app a.ts',
      `po --update --pot new.pot ${file}`,
      `po --charset UTF-8 --overwrite ${file}`,
    ]) {
      const { status, stderr } = runIn(cwd, line);
      equal([line, status, readFileSync(join(cwd, file))], [line, 1, before]);
      match(stderr, /error: .*--input-charset/);
    }
  },
};

export default againstEachGnu(() => {
  const row = new Tally('each fault in MO files, wrapping and charsets gives its expected result');
  for (const [name, check] of Object.entries(CHECKS)) {
    const copy = scratch();
    cpSync(shared('faults', name), copy, { recursive: true });
    try {
      check(copy);
      row.record(true, name);
    } catch (error) {
      row.record(false, `${name}: ${String(error).replace(/\s+/g, ' ')}`);
    }
  }
  return [row];
});

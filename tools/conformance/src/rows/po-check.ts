// `po --check` beside `msgfmt -c`, and the plural rules of `po --init` beside `msginit`'s.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parsePo, pluralFormsFor } from '@lexipo/core';
import { type Diagnostic, isError } from '@lexipo/utils';
import { DIALECT_SAMPLES, damagedTranslations, sampleTranslations } from '../check/samples.js';
import { lexipo, ROOT, realPoFiles, run, scratch } from '../environment.js';
import { type Row, type RowSource, Tally } from '../row.js';

function ourErrors(files: string[]): Diagnostic[][] {
  const { stdout } = lexipo('po', ['--check', '--json', '--noinclude', ...files]);
  const results: { diagnostics: Diagnostic[] }[] = JSON.parse(stdout.toString());
  return results.map(({ diagnostics }) => diagnostics.filter(isError));
}

/** Whether msgfmt -c fails it for more than a template's `nplurals=INTEGER` or a Qt placeholder. */
function isInScope(file: string): boolean {
  const text = readFileSync(file, 'latin1')
    .replace('nplurals=INTEGER; plural=EXPRESSION', 'nplurals=2; plural=n!=1')
    .replaceAll(/qt(?:-plural)?-format/g, 'no-c-format');
  const input = Buffer.from(text, 'latin1');
  return run('msgfmt', ['-c', '-o', '/dev/null', '-'], { input }).status !== 0;
}

function realFileRows(): Row[] {
  const accepted = new Tally('po --check passes what msgfmt -c passes (TSCII is refused by name)');
  const rejected = new Tally(
    'po --check fails what msgfmt -c fails (but for templates and Qt formats)',
  );
  const files = realPoFiles();
  for (const [index, errors] of ourErrors(files).entries()) {
    const file = files[index]!;
    const gnu = run('msgfmt', ['-c', '-o', '/dev/null', file]);
    if (gnu.status === 0) {
      const [fault] = errors.filter(({ message }) => !message.includes('TSCII'));
      accepted.record(!fault, `${file}:${fault?.line}: ${fault?.message}`);
    } else if (run('msgfmt', ['-o', '/dev/null', file]).status === 0) {
      if (isInScope(file)) rejected.record(errors.length > 0, `${file}: ${gnu.stderr.slice(-200)}`);
    }
  }
  return [accepted, rejected];
}

/** Compares the verdict on each entry of a generated file. */
function compareEntries(tally: Tally, text: string): void {
  const file = join(scratch(), 'generated.po');
  writeFileSync(file, text);
  const { stderr } = run('msgfmt', ['-c', '-o', '/dev/null', file]);
  const gnuLines = new Set(
    Array.from(stderr.matchAll(/\.po:(\d+): (?!warning)/g), (match) => Number(match[1])),
  );
  const ourLines = new Set(ourErrors([file])[0]!.map(({ line }) => line!));
  for (const entry of parsePo(text).entries) {
    const lines = entry.msgstr.map((_, form) => entry.msgstrLocation(form).line!);
    lines.push(entry.location.line!);
    const [gnu, ours] = [gnuLines, ourLines].map((faulty) =>
      lines.some((line) => faulty.has(line)),
    );
    const subject = JSON.stringify([entry.flags, entry.msgidPlural ?? entry.msgid, entry.msgstr]);
    tally.record(gnu === ours, `${subject}: only ${gnu ? 'msgfmt' : 'po'} fails it`);
  }
}

function placeholderRows(): Row[] {
  const generated = new Tally('po --check judges generated placeholders as msgfmt -c does');
  for (const flag of Object.keys(DIALECT_SAMPLES))
    compareEntries(generated, sampleTranslations(flag));
  const damaged = new Tally('po --check judges damaged real translations as msgfmt -c does', 0.999);
  compareEntries(damaged, damagedTranslations());
  return [generated, damaged];
}

function pluralRuleRow(): Row {
  const tally = new Tally('po --init gives the plural rule that msginit gives');
  const template = join(scratch(), 'plural.pot');
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  writeFileSync(template, `${header}msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n`);
  const cldr = createRequire(join(ROOT, 'packages/core/'))('cldr-core/supplemental/plurals.json');
  const languages = Object.keys(cldr.supplemental['plurals-type-cardinal']);
  for (const locale of [...languages.map((tag) => tag.replace('-', '_')), 'pt_BR', 'de_AT']) {
    const { stdout } = run('msginit', ['--no-translator', '-i', template, '-l', locale, '-o', '-']);
    const rule = parsePo(stdout).header.pluralForms;
    if (rule) tally.record(rule === pluralFormsFor(locale), `${locale}: ${pluralFormsFor(locale)}`);
  }
  return tally;
}

export default ((): Row[] => [
  ...realFileRows(),
  ...placeholderRows(),
  pluralRuleRow(),
]) satisfies RowSource;

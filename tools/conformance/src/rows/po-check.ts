// `po --check` beside `msgfmt -c`, and the plural rules of `po --init` beside `msginit`'s.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { checkCatalog, parsePo, pluralFormsFor } from '@lexipo/core';
import { type Diagnostic, isError } from '@lexipo/utils';
import { linesOf } from '../check/corpus.js';
import {
  DIALECT_SAMPLES,
  DISPUTED_SAMPLES,
  damagedTranslations,
  sampleTranslations,
} from '../check/samples.js';
import { ourDiagnostics } from '../check/verdicts.js';
import { ROOT, realPoFiles, run, scratch } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { type Row, Tally, withShared } from '../row.js';

/** Whether msgfmt -c fails it for more than a template's `nplurals=INTEGER`. */
function isInScope(file: string): boolean {
  const text = readFileSync(file, 'latin1').replace(
    'nplurals=INTEGER; plural=EXPRESSION',
    'nplurals=2; plural=n!=1',
  );
  const copy = join(scratch(), 'copy.po');
  writeFileSync(copy, text, 'latin1');
  return run('msgfmt', ['-c', '-o', '/dev/null', copy]).status !== 0;
}

/** msgfmt has TSCII, which we lack, and converts UTF-8 that is declared as Latin-1, which we refuse. */
const isOurRefusal = ({ code, message }: Diagnostic): boolean =>
  code === 'charset-contradicted' || message.includes('TSCII');

function realFileRows(): Row[] {
  const accepted = new Tally(
    'po --check passes what msgfmt -c passes (but for two charset faults)',
  );
  const rejected = new Tally('po --check reports what msgfmt -c fails (but for templates)');
  const files = realPoFiles();
  for (const [index, diagnostics] of ourDiagnostics(files).entries()) {
    const file = files[index]!;
    const errors = diagnostics.filter(isError);
    const gnu = run('msgfmt', ['-c', '-o', '/dev/null', file]);
    if (gnu.status === 0) {
      const fault = errors.find((error) => !isOurRefusal(error));
      accepted.record(!fault, `${file}:${fault?.line}: ${fault?.message}`);
    } else if (isInScope(file)) {
      const warns = diagnostics.some(
        ({ code, message }) => message.includes('GNU') || code.startsWith('charset-'),
      );
      rejected.record(errors.length > 0 || warns, `${file}: ${gnu.stderr.slice(-200)}`);
    }
  }
  return [accepted, rejected];
}

interface Judged {
  subject: string;
  failsInGnu: boolean;
  ours: Diagnostic[];
}

/** Both verdicts on each entry of a generated file. */
function judge(text: string): Judged[] {
  const file = join(scratch(), 'generated.po');
  writeFileSync(file, text);
  const { stderr } = run('msgfmt', ['-c', '-o', '/dev/null', file]);
  const gnuLines = new Set(
    Array.from(stderr.matchAll(/\.po:(\d+): (?!warning)/g), (match) => Number(match[1])),
  );
  const byLine = new Map<number | undefined, Diagnostic[]>();
  const catalog = parsePo(text);
  for (const found of checkCatalog(catalog)) {
    byLine.set(found.line, [...(byLine.get(found.line) ?? []), found]);
  }
  return catalog.entries.map((entry) => ({
    subject: JSON.stringify([entry.flags, entry.msgidPlural ?? entry.msgid, entry.msgstr]),
    failsInGnu: linesOf(entry).some((line) => gnuLines.has(line)),
    ours: linesOf(entry).flatMap((line) => byLine.get(line) ?? []),
  }));
}

function agreementRow(tally: Tally, entries: readonly Judged[]): Row {
  for (const { subject, failsInGnu, ours } of entries) {
    const failing = failsInGnu ? 'msgfmt' : 'po';
    tally.record(failsInGnu === ours.some(isError), `${subject}: only ${failing} fails it`);
  }
  return tally;
}

function judgeSamples(samples: Record<string, string>): Judged[] {
  return Object.entries(samples).flatMap(([flag, placeholders]) =>
    judge(sampleTranslations(flag, placeholders)),
  );
}

/** In a rare plural form, msgfmt 0.23.1 overlooks a field that makes Python raise `KeyError`. */
function isOverlookedByGnu({ failsInGnu, ours }: Judged): boolean {
  const unknownField = /^python-brace-format: msgstr\[0\] has .* no argument$/;
  return !failsInGnu && ours.some(({ message }) => unknownField.test(message));
}

function placeholderRows(): Row[] {
  const generated = new Tally('the check judges generated placeholders as msgfmt -c does');
  const damaged = new Tally('the check judges damaged real translations as msgfmt -c does', 0.999);
  const disputed = new Tally('the check at least warns where only msgfmt -c refuses a placeholder');
  for (const { subject, failsInGnu, ours } of judgeSamples(DISPUTED_SAMPLES)) {
    if (failsInGnu) disputed.record(ours.length > 0, subject);
  }
  return [
    agreementRow(
      generated,
      judgeSamples(DIALECT_SAMPLES).filter((one) => !isOverlookedByGnu(one)),
    ),
    disputed,
    ...withShared(damaged.name, () => agreementRow(damaged, judge(damagedTranslations()))),
  ];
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

export default againstEachGnu(({ release }) => [
  // The formats follow today's msgfmt: 0.21 knows nothing of C23.
  ...(release === '0.21' ? [] : placeholderRows()),
  ...withShared('po --check beside msgfmt -c on real files', realFileRows),
  pluralRuleRow(),
]);

// One real application, from its sources to a translated sentence.
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Entry, parsePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { createDomain } from '@lexipo/translator';
import { directoryTranslator } from '@lexipo/translator/node';
import { lexipo, run } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { copyOfModules, outputOf } from '../perl/debian.js';
import { Tally } from '../row.js';

const LEXICON = '/usr/share/perl5/Log/Report/messages';
const DUTCH = 'log-report/nl_NL';
const PLACEHOLDER = /\{(\w+)\}/g;

const formsOf = (entry: Entry | undefined): string => JSON.stringify(entry?.msgstr);

export default againstEachGnu((gnu) => {
  const cwd = copyOfModules('liblog-report-perl');
  cpSync(LEXICON, join(cwd, 'messages'), { recursive: true });
  // Only the MO file is here, so the translator cannot fall back on the PO file.
  mkdirSync(join(cwd, 'compiled', 'log-report'), { recursive: true });
  const [po, mo] = [`messages/${DUTCH}.po`, `compiled/${DUTCH}.mo`];

  const steps = new Tally('liblog-report-perl: extract, compile, --check, msgfmt and msgunfmt');
  const results = {
    extract: lexipo('xgettext-perl', ['-p', 'messages', 'lib'], { cwd }),
    compile: lexipo('po', ['--compile', ...gnu.flags, '--output', mo, po], { cwd }),
    check: lexipo('xgettext-perl', ['-p', 'messages', '--check', 'lib'], { cwd }),
    msgfmt: run('msgfmt', ['--check-format', '-o', 'gnu.mo', po], { cwd }),
    msgunfmt: run('msgunfmt', [mo], { cwd }),
  };
  for (const [name, { status, stderr }] of Object.entries(results)) {
    steps.record(status === 0, `${name}: ${stderr}`);
  }
  const decompiled = results.msgunfmt.stdout.toString();
  steps.record(decompiled === outputOf('msgunfmt', ['gnu.mo'], { cwd }), 'another MO than GNU’s');

  const kept = new Tally('liblog-report-perl: every Dutch translation is still in the file');
  const after = readCatalog(join(cwd, po));
  for (const old of readCatalog(join(LEXICON, `${DUTCH}.po`)).entries) {
    const now = after.get(old.msgid, old.msgctxt) ?? after.getObsolete(old.msgid, old.msgctxt);
    if (old.translated) kept.record(formsOf(now) === formsOf(old), old.msgid);
  }

  const served = new Tally(
    'liblog-report-perl: the translator gives the Dutch that msgunfmt reads',
  );
  const translator = directoryTranslator(join(cwd, 'compiled'));
  const dutch = createDomain('log-report', { translator }).forLocale('nl_NL');
  for (const { msgid, msgstr } of parsePo(decompiled).entries) {
    const names = [...msgid.matchAll(PLACEHOLDER)].map(([, name]) => name!);
    const values = Object.fromEntries(names.map((name) => [name, name.toUpperCase()]));
    const expected = msgstr[0]!.replace(PLACEHOLDER, (_, name: string) => name.toUpperCase());
    const text = dutch.__x(msgid, values);
    served.record(text === expected, `${msgid}: ${text}`);
  }
  return [steps, kept, served];
});

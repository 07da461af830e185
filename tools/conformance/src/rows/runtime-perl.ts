// The same calls through Log::Report and String::Print, and through our translator.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeCatalog } from '@lexipo/core/node';
import { ContextRules, Domain, sprinti, sprintp } from '@lexipo/translator';
import { directoryTranslator } from '@lexipo/translator/node';
import { run, scratch } from '../environment.js';
import { type Row, Tally } from '../row.js';
import {
  type Call,
  CONTEXTS,
  catalogFor,
  FORMATS,
  LANGUAGES,
  MESSAGES,
  RULES,
} from '../runtime/perl-calls.js';

const SCRIPT = fileURLToPath(new URL('../runtime/translate.pl', import.meta.url));

function ourAnswer(domain: Domain, { name, args, locale, context = {} }: Call): string {
  const [text, values] = args as [string, never];
  if (name === 'sprinti' || name === 'html')
    return sprinti(text, values, { html: name === 'html' });
  if (name === 'sprintp') return sprintp(text, values);
  if (name === 'expand') {
    const { msgid, msgctxts } = new ContextRules(RULES).expand(text, locale);
    return [msgid, ...msgctxts].join('|');
  }
  domain.setContext(context);
  return Reflect.apply(domain[name as '__'], undefined, args).toString(locale);
}

export default function runtimePerl(): Row[] {
  const directory = scratch();
  mkdirSync(join(directory, 'judged'));
  for (const language of LANGUAGES) {
    writeCatalog(join(directory, 'judged', `${language}.po`), catalogFor(language));
  }
  const translator = directoryTranslator(directory);
  const domain = new Domain('judged').configure({ translator, contextRules: RULES });

  const compare = (name: string, calls: Call[]): Row => {
    const input = JSON.stringify({ directory, rules: RULES, calls });
    const { status, stdout, stderr } = run('perl', [SCRIPT], { input });
    if (status !== 0) throw new Error(stderr);
    const answers: string[] = JSON.parse(stdout.toString());
    const tally = new Tally(name);
    for (const [index, call] of calls.entries()) {
      const [ours, perl] = [ourAnswer(domain, call), answers[index]];
      tally.record(ours === perl, JSON.stringify({ ...call, ours, perl }));
    }
    return tally;
  };
  return [
    compare('messages and plurals equal Log::Report', MESSAGES),
    compare('contexts equal Log::Report', CONTEXTS),
    compare('formatters equal String::Print', FORMATS),
  ];
}

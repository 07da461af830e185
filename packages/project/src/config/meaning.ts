// What a schema cannot say: whether the layouts make sense, alone and together.
import { CHECK_CODES, formatOfPath } from '@lexipo/core';
import { parseLocale, quoted } from '@lexipo/utils';
import { Layout } from '../layout.js';
import type { DomainConfig, ProjectConfig, SharedSettings } from './types.js';
import { badValue, didYouMean, type Fault, type KeyPath } from './validate.js';

// A domain's name becomes part of file names.
const DOMAIN_NAME = /^(?![.:])[^/\\{}\0-\x1f\x7f-\x9f]{1,200}$/u;

export const isDomainName = (name: string): boolean => DOMAIN_NAME.test(name);

interface Place {
  role: 'pot' | 'catalogs' | 'output';
  pattern: string;
  path: KeyPath;
}

function placesOf(name: string, { catalogs, pot, output = [] }: DomainConfig): Place[] {
  const place = (role: Place['role'], pattern: string, ...index: number[]): Place => ({
    role,
    pattern,
    path: ['domains', name, role, ...index],
  });
  return [
    place('catalogs', catalogs),
    ...(pot === undefined ? [] : [place('pot', pot)]),
    ...(typeof output === 'string'
      ? [place('output', output)]
      : output.map((pattern, index) => place('output', pattern, index))),
  ];
}

function problemOf({ role, pattern }: Place): string | undefined {
  const allowed = role === 'pot' ? ['{domain}'] : ['{locale}', '{domain}'];
  const unknown = pattern.match(/\{[^{}]*\}/g)?.find((found) => !allowed.includes(found));
  if (unknown) {
    return `cannot hold ${unknown}${didYouMean(unknown, allowed) || `; use ${allowed.join(' or ')}`}`;
  }
  // `{locale}/..` has none.
  if (role !== 'pot' && !new Layout(pattern, '').pattern.includes('{locale}')) {
    return 'needs {locale} where the name of the language stands, as in po/{locale}.po';
  }
  if (pattern.includes('*')) return 'is a path, not a glob: it cannot hold *';
  const format = formatOfPath(pattern);
  if (role === 'output') return format ? undefined : 'must end in .mo, .json or .po';
  return format === 'po' ? undefined : 'must end in .po or .pot';
}

/** Any reader's warning may be named, so only a code that is meant as a check's can be refused. */
function* codeFaults({ checks = {} }: SharedSettings, parent: KeyPath): Generator<Fault> {
  const known: readonly string[] = CHECK_CODES;
  for (const code of Object.keys(checks)) {
    const asCheck = code.replace(/^(?:check-)?/, 'check-');
    const isMeantAsCheck = code === asCheck || known.includes(asCheck) || !code.includes('-');
    if (!isMeantAsCheck || known.includes(code)) continue;
    const message = `unknown code ${quoted(code)}${didYouMean(asCheck, known)}`;
    yield { code: 'config-unknown-key', path: [...parent, 'checks', code], message };
  }
}

export function* meaningFaults(config: ProjectConfig): Generator<Fault> {
  const { sourceLanguage, domains } = config;
  yield* codeFaults(config, []);
  if (sourceLanguage !== undefined && !parseLocale(sourceLanguage)) {
    const problem = `must be a language code such as "en", not ${quoted(sourceLanguage)}`;
    yield badValue(['sourceLanguage'], problem);
  }
  const taken = new Map<string, Place>();
  for (const [name, domain] of Object.entries(domains)) {
    if (!isDomainName(name)) {
      yield badValue(['domains', name], 'cannot be a domain, because it cannot name a file');
      continue;
    }
    yield* codeFaults(domain, ['domains', name]);
    for (const place of placesOf(name, domain)) {
      const problem = problemOf(place);
      const { pattern } = new Layout(place.pattern, name);
      const other = taken.get(pattern);
      if (problem) yield badValue(place.path, problem);
      else if (other) {
        const owner = `${quoted(other.role)} of ${quoted(String(other.path[1]))}`;
        yield badValue(place.path, `names the same files as ${owner}, and would overwrite them`);
      } else taken.set(pattern, place);
    }
  }
}

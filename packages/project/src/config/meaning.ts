// What a schema cannot say: whether the layouts make sense, alone and together.
import { formatOfPath } from '@lexipo/core';
import { parseLocale, quoted } from '@lexipo/utils';
import { Layout } from '../layout.js';
import type { DomainConfig, ProjectConfig } from './types.js';
import { badValue, didYouMean, type Fault, type KeyPath } from './validate.js';

// A domain's name becomes part of file names.
const DOMAIN_NAME = /^[^./\\:{}\p{Cc}][^/\\{}\p{Cc}]{0,199}$/u;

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
  if (role !== 'pot' && !pattern.includes('{locale}')) {
    return 'needs {locale} where the name of the language stands, as in po/{locale}.po';
  }
  if (pattern.includes('*')) return 'is a path, not a glob: it cannot hold *';
  const format = formatOfPath(pattern);
  if (role === 'output') return format ? undefined : 'must end in .mo, .json or .po';
  return format === 'po' ? undefined : 'must end in .po or .pot';
}

export function* meaningFaults({ sourceLanguage, domains }: ProjectConfig): Generator<Fault> {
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

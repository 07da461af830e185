// What a schema cannot say: whether the layouts make sense, alone and together.
import { CHECK_CODES } from '@lexipo/core';
import { OUTPUT_FORMATS, outputFormatOfPath } from '@lexipo/formats';
import { parseLocale, quoted } from '@lexipo/utils';
import { Layout } from '../layout.js';
import { placeholderFaults } from './check-keys.js';
import type { OutputConfig } from './output-keys.js';
import type { DomainConfig, ProjectConfig, SharedSettings } from './types.js';
import { badValue, didYouMean, type Fault, type KeyPath } from './validate.js';

// A domain's name becomes part of file names.
const DOMAIN_NAME = /^(?![.:])[^/\\{}\0-\x1f\x7f-\x9f]{1,200}$/u;

export const isDomainName = (name: string): boolean => DOMAIN_NAME.test(name);

interface ConfiguredPath {
  role: 'pot' | 'catalogs' | 'output';
  pattern: string;
  path: KeyPath;
  /** If the configuration gives the output as an object. */
  output?: OutputConfig;
}

function pathsOf(name: string, { catalogs, pot, output = [] }: DomainConfig): ConfiguredPath[] {
  const at = (...keys: KeyPath): KeyPath => ['domains', name, ...keys];
  const places: ConfiguredPath[] = [{ role: 'catalogs', pattern: catalogs, path: at('catalogs') }];
  if (pot !== undefined) places.push({ role: 'pot', pattern: pot, path: at('pot') });
  for (const [index, item] of [output].flat().entries()) {
    const path = Array.isArray(output) ? at('output', index) : at('output');
    if (typeof item === 'string') places.push({ role: 'output', pattern: item, path });
    else places.push({ role: 'output', pattern: item.path, path: [...path, 'path'], output: item });
  }
  return places;
}

function extensionProblem({ role, pattern, output }: ConfiguredPath): string | undefined {
  const named = outputFormatOfPath(pattern);
  if (role !== 'output') return named === 'po' ? undefined : 'must end in .po or .pot';
  if (!output) {
    const other = 'for another format, write { "format": …, "path": … }';
    return named ? undefined : `must end in .mo, .json or .po, or in .l10n.php; ${other}`;
  }
  // An unknown extension is allowed, but not that of another format: a `.po` must not get JSON.
  const { extension } = OUTPUT_FORMATS[output.format];
  const isMisleading = named !== undefined && OUTPUT_FORMATS[named].extension !== extension;
  return isMisleading ? `must end in .${extension} for the format ${output.format}` : undefined;
}

function scriptsProblem({ pattern, output }: ConfiguredPath): string | undefined {
  if (output?.scripts && !OUTPUT_FORMATS[output.format].isPerScript) {
    return `is in the format ${output.format}, which takes no "scripts"`;
  }
  if (!pattern.includes('{script}')) return undefined;
  if (/\{script\}.*[/\\]/.test(pattern)) return 'can hold {script} only in the name of the file';
  if (output?.scripts) return undefined;
  return 'holds {script}, so "scripts" must name each built script and its sources, as in { "build/index.js": "src" }';
}

function problemOf(place: ConfiguredPath): string | undefined {
  const { role, pattern, output } = place;
  const format = output && OUTPUT_FORMATS[output.format];
  const allowed = role === 'pot' ? ['{domain}'] : ['{locale}', '{domain}'];
  if (format?.isPerScript) allowed.push('{script}');
  const unknown = pattern.match(/\{[^{}]*\}/g)?.find((found) => !allowed.includes(found));
  if (unknown) {
    return `cannot hold ${unknown}${didYouMean(unknown, allowed) || `; use ${allowed.join(' or ')}`}`;
  }
  const needsLocale = role !== 'pot' && !format?.encodeLanguages;
  // The layout normalises the path, which takes `{locale}/..` away.
  if (needsLocale && !new Layout(pattern, '').hasLocale) {
    return 'needs {locale} where the name of the language stands, as in po/{locale}.po';
  }
  if (pattern.includes('*')) return 'is a path, not a glob: it cannot hold *';
  return scriptsProblem(place) ?? extensionProblem(place);
}

/**
 * Refuses a mistyped `check-…` code. `checks` may also name other codes, which are not listed here.
 */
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
  yield* placeholderFaults(config, []);
  if (sourceLanguage !== undefined && !parseLocale(sourceLanguage)) {
    const problem = `must be a language code such as "en", not ${quoted(sourceLanguage)}`;
    yield badValue(['sourceLanguage'], problem);
  }
  const taken = new Map<string, ConfiguredPath>();
  for (const [name, domain] of Object.entries(domains)) {
    if (!isDomainName(name)) {
      yield badValue(['domains', name], 'cannot be a domain, because it cannot name a file');
      continue;
    }
    yield* codeFaults(domain, ['domains', name]);
    yield* placeholderFaults(domain, ['domains', name]);
    for (const place of pathsOf(name, domain)) {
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

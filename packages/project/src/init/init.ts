import { dirname, join, posix, relative, resolve } from 'node:path';
import { fail } from '@lexipo/utils';
import { writeFileAtomic } from '@lexipo/utils/node';
import { isDomainName } from '../config/meaning.js';
import { CONFIG_NAME, parseConfig } from '../config/parse.js';
import type { DomainConfig, ProjectConfig } from '../config/types.js';
import { declaresLanguage, isCopy, isLocaleName } from '../languages.js';
import { Log } from '../log.js';
import { isFile, portablePath, statOf } from '../paths.js';
import { Project, type RunOptions } from '../project.js';
import { FileTree } from '../sources/tree.js';
import { adoptDomain, DEFAULT_OUTPUT, freshSources } from './adopt.js';
import { assignTemplates, domainNameOf, type FoundLayout, findLayouts } from './layouts.js';
import { type Manifest, readContextRules, readManifest } from './manifest.js';
import { NOT_OUR_CODE, Survey } from './survey.js';

const DEFAULT_DOMAIN = 'messages';
const SCHEMA = 'node_modules/lexipo/schema.json';

function layoutsIn(root: string, allFiles: readonly string[]): FoundLayout[] {
  const paths = new Set(allFiles);
  const files = allFiles.filter(
    (path) =>
      /\.pot?$/.test(path) &&
      !/[{}*]/.test(path) &&
      !isCopy(path, paths) &&
      !path.split('/').some((part) => NOT_OUR_CODE.includes(part)),
  );
  const hasLanguage = (path: string): boolean => declaresLanguage(resolve(root, path));
  const poFiles = files.filter((path) => path.endsWith('.po'));
  // Some projects keep their translations as `de.pot` and `nl.pot`. An `en.pot` alone is a template.
  const languagePots = files.filter(
    (path) =>
      path.endsWith('.pot') && isLocaleName(posix.basename(path, '.pot')) && hasLanguage(path),
  );
  const layouts = [
    ...findLayouts(poFiles, hasLanguage),
    ...findLayouts(languagePots, () => true).filter((layout) => layout.files.length > 1),
  ];
  const catalogs = new Set(layouts.flatMap((layout) => layout.files));
  const templates = files.filter((path) => !catalogs.has(path));
  assignTemplates(layouts, templates);
  if (layouts.length > 0) return layouts;
  // Templates that wait for their first language.
  const pots = templates.filter((path) => path.endsWith('.pot'));
  return pots.map((pot) => {
    const name = pots.length > 1 ? posix.basename(pot, '.pot') : '.';
    return { pattern: posix.join(posix.dirname(pot), name, '{locale}.po'), files: [], pot };
  });
}

/** Two apps of one Django project both have a `django.po`; the second is named after its folder. */
function freeName(
  wanted: string,
  { pattern }: FoundLayout,
  taken: ReadonlyMap<string, unknown>,
): string {
  const [folder] = pattern.split('/');
  const names = [wanted, `${folder}-${wanted}`].filter(isDomainName);
  const free = names.find((name) => !taken.has(name));
  if (free !== undefined) return free;
  for (let number = 2; ; number++) {
    const name = `${names[0] ?? DEFAULT_DOMAIN}-${number}`;
    if (!taken.has(name)) return name;
  }
}

/** The domains that the code names, the most used first. */
function namedDomains(survey: Survey, { keywords }: Manifest): string[] {
  const counts = new Map<string, number>();
  for (const path of survey.ownFiles()) {
    for (const { domain } of survey.messagesIn(path, keywords)) {
      if (domain && isDomainName(domain)) counts.set(domain, (counts.get(domain) ?? 0) + 1);
    }
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
}

function freshDomains(root: string, survey: Survey, manifest: Manifest): Map<string, DomainConfig> {
  const named = namedDomains(survey, manifest);
  const names = named.length > 0 ? named : [manifest.name ?? DEFAULT_DOMAIN];
  const catalogs = names.length > 1 ? 'po/{domain}/{locale}.po' : 'po/{locale}.po';
  const places = { pot: 'po/{domain}.pot', catalogs, output: DEFAULT_OUTPUT };
  return new Map(
    names.map((name, index) => {
      const sources = freshSources(survey, name, manifest.keywords, index === 0);
      return [name, { ...sources, contextRules: readContextRules(root, name), ...places }];
    }),
  );
}

function detectDomains(root: string, log: Log): Map<string, DomainConfig> {
  const files = new FileTree(root).filesUnder('.');
  const survey = new Survey(root, files);
  const manifest = readManifest(root);
  const layouts = layoutsIn(root, files);
  if (layouts.length === 0) return freshDomains(root, survey, manifest);
  const domains = new Map<string, DomainConfig>();
  log.each('looking', layouts, (layout) => {
    // The run time looks a catalog up by the name that the code gives.
    const inCode = layouts.length === 1 && !layout.name ? namedDomains(survey, manifest) : [];
    const byPath = domainNameOf(layout);
    const wanted = inCode.length === 1 ? inCode[0]! : (byPath ?? manifest.name ?? DEFAULT_DOMAIN);
    const name = freeName(wanted, layout, domains);
    domains.set(name, adoptDomain(root, name, layout, survey, log));
  });
  return domains;
}

/** In a workspace, lexipo may be installed some folders up. */
function schemaPathFrom(root: string): string {
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (isFile(join(folder, SCHEMA))) return `${portablePath(root, folder)}/${SCHEMA}`;
  }
  return `./${SCHEMA}`;
}

/** Lists of strings stay on one line, as a person would write them. */
function stringifyConfig(config: ProjectConfig): string {
  const text = JSON.stringify(config, undefined, 2);
  const list = /\[\n((?: *"[^\n]*",?\n)+) *\]/g;
  return `${text.replace(list, (_, items: string) => `[${items.trim().replace(/\n */g, ' ')}]`)}\n`;
}

/**
 * Writes `lexipo.config.json` into a folder, from the catalogs and the sources that it finds there.
 * It changes no other file, and returns the new project.
 *
 * @throws A `LexipoError`: `config-exists` if the folder has a configuration, or `file-write-failed`.
 * @example
 * extractProject(initProject('.'));
 */
export function initProject(
  directory = '.',
  options: Pick<RunOptions, 'onDiagnostic' | 'onProgress'> = {},
): Project {
  const root = resolve(directory);
  const path = relative('.', join(root, CONFIG_NAME));
  if (statOf(path)) {
    fail('config-exists', 'it exists already, and is left alone; remove it to start again', {
      file: path,
    });
  }
  const log = new Log(options);
  const domains = Object.fromEntries(detectDomains(root, log));
  const text = stringifyConfig({
    $schema: schemaPathFrom(root),
    sourceLanguage: 'en',
    domains,
  });
  parseConfig(text, { filename: path });
  writeFileAtomic(path, log.finish(text));
  return new Project(path);
}

// A program loads its translations by the domain's name, so a wrong name fails in silence.
import { posix } from 'node:path';
import { quoted } from '@lexipo/utils';
import { isDomainName } from '../config/meaning.js';
import { UNNAMED } from '../sources/settings.js';
import { type ExaminedDomain, messagesOf } from './examined.js';
import { byFrequency, isInside } from './folders.js';
import type { InitReporter } from './init-reporter.js';
import { directoryOf, domainNameOf } from './layouts.js';
import { finderOf, keysOf } from './learn-settings.js';
import { committedOutputs, nameInOutputs } from './outputs.js';
import type { SourceReader, Survey } from './survey.js';

const DEFAULT_DOMAIN = 'messages';
/** The calls by which C, PHP, Python and GNOME's JavaScript choose their domain. */
const DOMAIN_CALL =
  /\b(?:(?:bind)?textdomain|initTranslations|[gG]ettext\.(?:domain|install|translation))\s*\(\s*['"]([\w.@+-]+)['"]/g;

/** The domains that a file makes its own, as `createDomain('shop')` does. */
export function declaredIn(survey: Survey, reader: SourceReader, path: string): string[] {
  const scanned = reader.scan(path)?.domains ?? [];
  const called = Array.from(survey.textOf(path).matchAll(DOMAIN_CALL), ([, name = '']) => name);
  return [...new Set([...scanned, ...called])].filter(
    (name) => name !== UNNAMED && isDomainName(name),
  );
}

export function packageNameOf(survey: Survey, folder: string): string | undefined {
  const { name } = survey.jsonOf(posix.join(folder, 'package.json'));
  return typeof name === 'string' ? posix.basename(name) : undefined;
}

/** The domain under which the code looks up most of the catalogs' messages. */
function nameInCalls(domain: ExaminedDomain): string | undefined {
  const known = new Set(domain.catalogs.entries.map(({ key }) => key));
  const ours = messagesOf(domain, domain.knownSources).filter((message) =>
    keysOf(message).some((key) => known.has(key)),
  );
  const [name] = byFrequency(ours.map((message) => message.domain));
  return name === UNNAMED ? undefined : name;
}

/** Whether the code looks messages up under this name, and the catalogs have none of them. */
function isAnotherDomain(domain: ExaminedDomain, name: string, files: readonly string[]): boolean {
  const { entries } = domain.catalogs;
  const named = messagesOf(domain, files).filter((message) => message.domain === name);
  return entries.length > 0 && named.length > 0 && !entries.some(finderOf(named));
}

/** The name by which the program loads a domain. It says so if nothing in the project tells. */
export function nameOf(
  survey: Survey,
  domain: ExaminedDomain,
  all: readonly ExaminedDomain[],
  reporter: InitReporter,
): string {
  const { layout, conventions, catalogs, reader, packageRoot, knownSources } = domain;
  const declared = (): string | undefined => {
    const sharesPackage = all.some(
      (other) => other !== domain && isInside(other.packageRoot, packageRoot),
    );
    const files = sharesPackage ? knownSources : reader.sourcesIn(packageRoot);
    const names = new Set(files.flatMap((path) => declaredIn(survey, reader, path)));
    const [name, second] = [...names].filter((each) => !isAnotherDomain(domain, each, files));
    return second === undefined ? name : undefined;
  };
  const nameSources = [
    () => nameInCalls(domain),
    () => layout.name,
    () => conventions.name,
    () => catalogs.baseline?.header.get('X-Domain'),
    () => nameInOutputs(committedOutputs(survey, domain, undefined)),
    declared,
    () => (layout.pot !== undefined && survey.has(layout.pot) ? domainNameOf(layout) : undefined),
  ];
  for (const nameSource of nameSources) {
    const name = nameSource();
    if (name !== undefined && isDomainName(name)) return name;
  }
  const guesses = [domainNameOf(layout), packageNameOf(survey, survey.packageOf(packageRoot))];
  const name = guesses.find((each) => each !== undefined && isDomainName(each)) ?? DEFAULT_DOMAIN;
  const isUsed = knownSources.length > 0 || layout.files.length > 0;
  if (isUsed)
    reporter.guessed(
      `nothing names the domain of ${quoted(directoryOf(layout.pattern))}, so it is called ${quoted(name)}; rename it if the program loads another`,
    );
  return name;
}

/** Two apps of one Django project both have the domain `django`; the second is named after its folder. */
export function freeName(
  wanted: string,
  { packageRoot, layout }: ExaminedDomain,
  taken: ReadonlyMap<string, unknown>,
): string {
  const folder =
    packageRoot === '.' ? layout.pattern.replace(/\/.*/, '') : posix.basename(packageRoot);
  const free = [wanted, `${folder}-${wanted}`].find(
    (name) => isDomainName(name) && !taken.has(name),
  );
  if (free !== undefined) return free;
  let number = 2;
  while (taken.has(`${wanted}-${number}`)) number++;
  return `${wanted}-${number}`;
}

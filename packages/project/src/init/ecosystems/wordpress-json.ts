// The `wordpress-script` outputs of a plugin or a theme.
import { posix } from 'node:path';
import { scriptHash } from '../../outputs/scripts.js';
import { folderHolding, isInside, outermost } from '../folders.js';
import { someOf } from '../init-reporter.js';
import { directoryOf, localesOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import type { Output, SettledDomain } from './ecosystem.js';
import { Scripts } from './wordpress-scripts.js';

const FORMAT = 'wordpress-script';

/** What the JSON files beside the catalogs show. After the locale stands an md5, or a handle. */
function committedJson(
  survey: Survey,
  { layout }: SettledDomain,
): { scripts: string[]; byHandle: string[] } {
  const [scripts, byHandle] = [new Set<string>(), new Set<string>()];
  const locales = localesOf(layout);
  for (const file of survey.find(/\.json$/, directoryOf(layout.pattern))) {
    const locale = locales.find((each) => file.includes(`-${each}-`));
    const { locale_data: data, source } = survey.jsonOf(file);
    if (locale === undefined || data === undefined) continue;
    const hash = /-([\da-f]{32})\.json$/.exec(file)?.[1];
    if (hash === undefined) byHandle.add(file.replace(`-${locale}-`, '-{locale}-'));
    else if (typeof source === 'string' && scriptHash(source) === hash) scripts.add(source);
  }
  return { scripts: [...scripts], byHandle: [...byHandle] };
}

/** One folder for the files in each top folder of the plugin. */
function foldersOf(files: readonly string[], root: string): string[] {
  const topOf = (path: string): string => posix.relative(root, path).replace(/\/.*/, '');
  return files.map((path) =>
    folderHolding(
      files.filter((other) => topOf(other) === topOf(path)),
      posix.dirname(path),
    ),
  );
}

/** None if the domain's scripts have no messages. */
export function scriptOutputs(survey: Survey, root: string, domain: SettledDomain): Output[] {
  const scripts = new Scripts(survey, root, domain);
  if (scripts.marked.length === 0) return [];
  const committed = committedJson(survey, domain);
  // A file that is named after a handle holds all messages, and WordPress tries it first.
  const outputs = committed.byHandle.map((path): Output => ({ format: FORMAT, path }));
  const inUse = committed.scripts.map((path) => posix.join(root, path));
  const built = [...new Set([...scripts.built(), ...inUse])].filter(
    (path) => !scripts.marked.includes(path),
  );
  const known = new Map(built.map((path) => [path, scripts.sourcesOf(path)]));
  const placed = [...known.values()].flatMap((folders) => folders ?? []);
  const modules = scripts.marked.filter((path) => scripts.needsBuild(path));
  const unplaced =
    outputs.length > 0
      ? []
      : modules.filter((path) => !placed.some((folder) => isInside(path, folder)));
  // A message too many costs a few bytes, and one too few shows in English.
  const mapping = new Map<string, string[]>();
  for (const [path, folders] of known) {
    if (folders === undefined && outputs.length > 0) continue;
    const isUnknown = folders === undefined || (folders.length === 0 && inUse.includes(path));
    const sources = outermost([
      ...(folders ?? []),
      ...foldersOf(isUnknown ? modules : unplaced, root),
    ]);
    if (sources.length > 0) mapping.set(path, sources);
  }
  if (unplaced.length > 0) {
    const result =
      mapping.size > 0
        ? 'every script gets their messages'
        : 'WordPress gets no translations for them';
    domain.guessed(
      `nothing says which built script holds ${someOf(unplaced)}, so ${result}; see "scripts" in "output"`,
    );
  }
  const unbuilt = scripts.marked.filter(
    (path) => !scripts.needsBuild(path) && !scripts.isEntry(path, built),
  );
  for (const path of unbuilt) mapping.set(path, [path]);
  if (mapping.size === 0) return outputs;
  const entries = [...mapping]
    .sort()
    .map(([path, sources]) => [
      posix.relative(root, path),
      sources.length === 1 ? sources[0] : sources,
    ]);
  const path = posix.join(directoryOf(domain.layout.pattern), '{domain}-{locale}-{script}.json');
  return [...outputs, { format: FORMAT, path, scripts: Object.fromEntries(entries) }];
}

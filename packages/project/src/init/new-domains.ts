// The domains that have no PO file yet, and that no ecosystem has a place for.
import { posix } from 'node:path';
import { isDomainName } from '../config/meaning.js';
import { UNNAMED } from '../sources/settings.js';
import { examine } from './examine.js';
import type { ExaminedDomain } from './examined.js';
import { byFrequency, folderHolding } from './folders.js';
import type { InitReporter } from './init-reporter.js';
import { declaredIn } from './names.js';
import type { Survey } from './survey.js';

/** The files that use a domain. The name is absent if the code gives none. */
interface Users {
  name: string | undefined;
  files: string[];
}

function usersOfDomains(survey: Survey, isNewProject: boolean): Users[] {
  const reader = survey.reader({});
  const files = reader.sourcesIn('.');
  const namedIn = (path: string): string[] =>
    reader.messagesIn(path).map(({ domain = UNNAMED }) => domain);
  // In a project with catalogs, `dgettext('gtk40', …)` borrows from another program.
  const declared = new Map(
    files.map((path) => [
      path,
      isNewProject ? declaredIn(survey, reader, path) : (reader.scan(path)?.domains ?? []),
    ]),
  );
  const names = new Set([
    ...(isNewProject ? byFrequency(files.flatMap(namedIn)) : []),
    ...[...declared.values()].flat(),
  ]);
  const named = [...names].filter(isDomainName).map((name) => ({
    name,
    files: files.filter(
      (path) => namedIn(path).includes(name) || declared.get(path)?.includes(name),
    ),
  }));
  if (!isNewProject) return named;
  const packageOf = (path: string): string => survey.packageOf(posix.dirname(path));
  const unnamed = files.filter((path) => namedIn(path).includes(UNNAMED));
  const [only, second] = named;
  // A domain that one module makes serves all the code that imports it.
  if (only && !second) return [{ ...only, files: [...only.files, ...unnamed] }];
  const domains: Users[] = [...named];
  for (const folder of new Set(unnamed.map(packageOf))) {
    const own = unnamed.filter((path) => packageOf(path) === folder);
    const makers = named.filter(({ name, files }) =>
      files.some((path) => packageOf(path) === folder && declared.get(path)?.includes(name)),
    );
    for (const maker of makers) maker.files.push(...own);
    if (makers.length === 0) domains.push({ name: undefined, files: own });
  }
  return domains.length > 0 ? domains : [{ name: undefined, files: [] }];
}

/** One for each domain that the code names and that has none of these names, or for a new project. */
export function newDomains(
  survey: Survey,
  taken: readonly string[],
  reporter: InitReporter,
): ExaminedDomain[] {
  const all = usersOfDomains(survey, taken.length === 0).filter(
    ({ name }) => name === undefined || !taken.includes(name),
  );
  const packageRootOf = ({ files }: Users): string =>
    all.length + taken.length === 1
      ? '.'
      : survey.packageOf(folderHolding(files, posix.dirname(files[0] ?? '.')));
  return all.map((users) => {
    const root = packageRootOf(users);
    const isShared =
      taken.length > 0 || all.some((other) => other !== users && packageRootOf(other) === root);
    const pattern = posix.join(root, isShared ? 'po/{domain}/{locale}.po' : 'po/{locale}.po');
    const layout = { pattern, files: [], pot: posix.join(root, 'po/{domain}.pot'), root };
    const domain = examine(survey, layout, reporter);
    const conventions = { ...domain.conventions, name: users.name };
    return { ...domain, conventions, packageRoot: root, knownSources: [...new Set(users.files)] };
  });
}

// Finds the compiled files that a project has already, so that `compile` renews just those.

import { posix, resolve } from 'node:path';
import { parseMo } from '@lexipo/core';
import { readBytes } from '@lexipo/utils/node';
import { besideCatalogs } from '../domain.js';
import { Layout } from '../layout.js';
import { isFile } from '../paths.js';
import { unlessFaulty } from '../unless-faulty.js';
import type { Output } from './ecosystems/ecosystem.js';
import type { ExaminedDomain } from './examined.js';
import { isInside } from './folders.js';
import { directoryOf, type FoundLayout, localesOf } from './layouts.js';
import type { Survey } from './survey.js';

export const DEFAULT_OUTPUT = 'build/{locale}/LC_MESSAGES/{domain}.mo';

const objectOf = (value: unknown): Record<string, unknown> => Object(value);

/** The path with `{locale}` in place of a folder or a last word that is one of these locales. */
function patternOf(path: string, locales: readonly string[]): string | undefined {
  const parts = path.split('/');
  const last = parts.length - 1;
  const [, stem = '', extension = ''] = /^(.*)(\.\w+)$/.exec(parts[last] ?? '') ?? [];
  const inName = locales.find(
    (locale) => stem === locale || ['-', '.', '_'].some((mark) => stem.endsWith(mark + locale)),
  );
  if (inName !== undefined)
    return parts.with(last, `${stem.slice(0, -inName.length)}{locale}${extension}`).join('/');
  const folder = parts.findLastIndex((part) => locales.includes(part));
  return folder < 0 ? undefined : parts.with(folder, '{locale}').join('/');
}

/** The format of a JSON file and the keys of its messages, if it has a shape that we write. */
function shapeOf(
  json: Record<string, unknown>,
  locales: readonly string[],
): { format: 'jed' | 'vue3-gettext'; keys: string[] } | undefined {
  const [jedTable] = Object.values(objectOf(json.locale_data));
  if (jedTable) return { format: 'jed', keys: Object.keys(objectOf(jedTable)).filter(Boolean) };
  const tables = Object.entries(json);
  const isByLocale =
    tables.some(([key]) => locales.includes(key)) &&
    tables.every(([, table]) => typeof table === 'object');
  return isByLocale
    ? { format: 'vue3-gettext', keys: tables.flatMap(([, table]) => Object.keys(objectOf(table))) }
    : undefined;
}

/** The outputs on disk whose messages are this domain's. */
export function committedOutputs(
  survey: Survey,
  { layout, catalogs, packageRoot }: ExaminedDomain,
  name: string | undefined,
): Output[] {
  const locales = localesOf(layout).sort((a, b) => b.length - a.length);
  const beside = besideCatalogs(layout.pattern);
  const standard = ['locale', 'locales', directoryOf(layout.pattern)].map((folder) =>
    posix.join(folder, `{locale}/LC_MESSAGES/${name}.mo`),
  );
  // These are often ignored by git, and so are looked for by name.
  const usual = [beside, beside.replace(/mo$/, 'gmo'), ...standard].find((output) =>
    locales.some((locale) => isFile(resolve(survey.root, new Layout(output, '').pathFor(locale)))),
  );
  const outputs = new Map<string, Output>(usual === undefined ? [] : [[usual, usual]]);
  const msgids = new Set(
    [...catalogs.entries, ...catalogs.translated.values()].map(({ msgid }) => msgid),
  );
  const areOurs = (keys: readonly string[]): boolean =>
    keys.filter((key) => msgids.has(key)).length * 2 > keys.length;
  const top = survey.packageOf(packageRoot);
  for (const path of survey.files.filter(
    (each) => /\.(?:mo|json)$/.test(each) && isInside(each, top),
  )) {
    const pattern =
      patternOf(path, locales) ?? (path.endsWith('/translations.json') ? path : undefined);
    if (pattern === undefined || outputs.has(pattern) || !survey.ownCode.has(path)) continue;
    if (path.endsWith('.json')) {
      const shape = shapeOf(survey.jsonOf(path), locales);
      if (shape && areOurs(shape.keys))
        outputs.set(pattern, { format: shape.format, path: pattern });
    } else if (usual === undefined && !survey.has(path.replace(/mo$/, 'po'))) {
      const entries =
        unlessFaulty(() => parseMo(readBytes(resolve(survey.root, path))).entries) ?? [];
      if (areOurs(entries.map(({ msgid }) => msgid))) outputs.set(pattern, pattern);
    }
  }
  return [...outputs.values()];
}

/** The domain in the name of a committed `LC_MESSAGES/shop.mo`. */
export function nameInOutputs(outputs: readonly Output[]): string | undefined {
  return outputs
    .map((output) => /LC_MESSAGES\/([^/{]+)\.mo$/.exec(String(output))?.[1])
    .find(Boolean);
}

/** Where this layout's users look for compiled files. */
export function usualOutput(
  { pattern, name: inFile, root = '.' }: FoundLayout,
  name: string,
): string {
  if (inFile !== undefined) return besideCatalogs(pattern);
  const isInOwnFolder =
    posix.basename(directoryOf(pattern)) === name && posix.basename(root) !== name;
  return posix.join(root, isInOwnFolder ? 'build/{domain}/{locale}.mo' : DEFAULT_OUTPUT);
}

import { type Catalog, createCatalog, parsePo } from '@lexipo/core';
import { currentBytes, type OpenFile, type PoFile } from '@lexipo/extract/internal';
import { type DiagnosticHandler, parseLocale } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import { refuseDuplicates } from '../read.js';

/** A header and no messages. Nobody is named in it, as we cannot know who will translate. */
export function startCatalog(
  domain: ProjectDomain,
  { path, locale }: PoFile,
  template?: Catalog,
  onDiagnostic?: DiagnosticHandler,
): Catalog {
  const isNamed = /^(?!PACKAGE)./.test(template?.header.get('Project-Id-Version') ?? '');
  // A name such as `ja.euc-jp` promises its charset.
  const language = locale && parseLocale(locale) && locale.replace(/\.[^@]*/, '');
  const charset = locale && parseLocale(locale)?.codeset;
  const settings = { project: isNamed ? undefined : domain.name, language, charset };
  const names = locale === undefined ? {} : { translator: 'Automatically generated', team: 'none' };
  return createCatalog({ ...settings, ...names }, { filename: path, template, onDiagnostic });
}

/** Undefined if the file does not exist. */
export type ReadFile = (place: PoFile) => OpenFile | undefined;

const readFile: ReadFile = ({ path }) => {
  const original = currentBytes(path);
  return original && { original, catalog: parsePo(original, { filename: path }) };
};

/** A missing or empty file gets a header: an empty file is how some start a language. */
export function openFile(domain: ProjectDomain, place: PoFile, read = readFile): OpenFile {
  const file = read(place);
  const isStarted = file?.catalog.items.length;
  const catalog = isStarted ? refuseDuplicates(file.catalog) : startCatalog(domain, place);
  return { catalog, original: file?.original };
}

import { type Catalog, createCatalog, parsePo } from '@lexipo/core';
import { type DiagnosticHandler, parseLocale } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { ProjectDomain } from '../domain.js';
import { statOf } from '../paths.js';
import { refuseDuplicates } from '../read.js';

/** A template or a catalog that is being updated. */
export interface OpenFile {
  path: string;
  /** Absent for a template. */
  locale: string | undefined;
  catalog: Catalog;
  /** What the file held when it was read; absent for a new one. */
  original: Uint8Array | undefined;
}

/** What an update does to one file. */
export interface Update extends OpenFile {
  bytes: Uint8Array;
  added: number;
  vanished: number;
}

/** A header and no messages. Nobody is named in it, as we cannot know who will translate. */
export function startCatalog(
  domain: ProjectDomain,
  { path, locale }: { path: string; locale?: string },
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

/** A missing or empty file gets a header: an empty file is how some start a language. */
export function openFile(domain: ProjectDomain, path: string, locale?: string): OpenFile {
  const original = statOf(path) && readBytes(path);
  const parsed = original && refuseDuplicates(parsePo(original, { filename: path }));
  const catalog = parsed?.items.length ? parsed : startCatalog(domain, { path, locale });
  return { path, locale, catalog, original };
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Catalog, pluralFormsFor } from '@lexipo/core';
import { EditableTable } from '@lexipo/lexicon';
import type { LexiconIndex } from '@lexipo/lexicon/node';
import { type Diagnostic, LexipoError, quoted } from '@lexipo/utils';
import { enableLegacyCharsets, readBytes } from '@lexipo/utils/node';
import { realFile } from './includes.js';

/** Where one PO file of a domain is. */
export interface Place {
  path: string;
  /** Absent for a template. */
  locale?: string;
  /** The charset in the file's name. */
  charset?: string;
}

export interface DomainFile extends Place {
  table: EditableTable;
  catalog: Catalog;
  /** What the file held when it was read; absent for a new one. */
  original: Uint8Array | undefined;
}

const MAX_DOMAIN_LENGTH = 200;

/** A domain comes from source code and becomes a file name, so it must not be a path. */
export function checkDomain(domain: string): Diagnostic | undefined {
  if (domain.length <= MAX_DOMAIN_LENGTH && /^[^./\\:\p{Cc}][^/\\\p{Cc}]*$/u.test(domain)) {
    return undefined;
  }
  const message = `the domain ${quoted(domain)} cannot be the name of a file in the lexicon`;
  return { code: 'extract-bad-domain', severity: 'error', message };
}

export function requireDomain(domain: string): void {
  const fault = checkDomain(domain);
  if (fault) throw new LexipoError([fault]);
}

/** The templates of a domain, or the place of its first, and then its language files. */
export function placesOf(index: LexiconIndex, domain: string, needsTemplate = true): Place[] {
  const templates = index.templates(domain);
  if (templates.length === 0 && needsTemplate)
    templates.push(join(index.directory, `${domain}.po`));
  const places: Place[] = [...templates.map((path) => ({ path })), ...index.list(domain, 'po')];
  // A link such as `nb.po -> no.po` is one file, and is updated once.
  const seen = new Set<string>();
  return places.filter(({ path }) => {
    const file = realFile(path) ?? path;
    return !seen.has(file) && seen.add(file);
  });
}

export function currentBytes(path: string): Uint8Array | undefined {
  return existsSync(path) ? readBytes(path) : undefined;
}

export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

export function loadFile(place: Place, domain: string, charset: string | undefined): DomainFile {
  enableLegacyCharsets();
  const filename = place.path;
  const original = currentBytes(filename);
  const created = (): EditableTable => new EditableTable({ domain, filename, charset });
  const table = original ? EditableTable.parse(original, { filename }) : created();
  const { catalog } = table;
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);
  // An empty file is how some start a language.
  if (catalog.items.length === 0) {
    catalog.headerEntry = created().catalog.headerEntry;
    const pluralForms = place.locale && pluralFormsFor(place.locale);
    if (pluralForms) Object.assign(catalog.header, { language: place.locale, pluralForms });
  }
  return { ...place, table, catalog, original };
}

/** Does a job for every input, so that one error holds the faults of all. */
export function mapOrFail<Input, Output>(
  inputs: readonly Input[],
  job: (input: Input) => Output,
): Output[] {
  const faults: Diagnostic[][] = [];
  const outputs = inputs.flatMap((input) => {
    try {
      return [job(input)];
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      faults.push([...error.diagnostics]);
      return [];
    }
  });
  if (faults.length > 0) throw new LexipoError(faults.flat());
  return outputs;
}

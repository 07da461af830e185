import { join } from 'node:path';
import { pluralFormsFor } from '@lexipo/core';
import { EditableTable } from '@lexipo/lexicon';
import type { LexiconIndex } from '@lexipo/lexicon/node';
import { type Diagnostic, LexipoError, quoted } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { realFile } from './includes.js';
import { currentBytes, type OpenFile, type PoFile } from './update-files.js';

export interface DomainFile extends PoFile, OpenFile {
  table: EditableTable;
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

/**
 * A domain's templates and then its catalogs. With `needsTemplate`, a domain that has no template
 * gets the path of a new one. `names` are the domain's spellings, which differ in letter case.
 */
export function poFilesOf(
  index: LexiconIndex,
  names: readonly [string, ...string[]],
  needsTemplate = true,
): PoFile[] {
  const templates = names.flatMap((name) => index.templates(name));
  if (templates.length === 0 && needsTemplate) {
    templates.push(join(index.directory, `${index.spellingOf(names[0])}.po`));
  }
  // A name such as `nl.iso-8859-1.po` promises its charset.
  const catalogs = names
    .flatMap((name) => index.list(name, 'po'))
    .map(({ path, locale, charset }) => ({ path, locale, keepsCharset: charset !== undefined }));
  const places: PoFile[] = [...templates.map((path) => ({ path })), ...catalogs];
  // A link such as `nb.po -> no.po` is one file, and is updated once.
  const seen = new Set<string>();
  return places.filter(({ path }) => {
    const file = realFile(path) ?? path;
    if (seen.has(file)) return false;
    seen.add(file);
    return true;
  });
}

/** A warning for each PO file that looks like a language of these domains, but is not updated. */
export function warnOfLeftOut(
  index: LexiconIndex,
  domains: readonly { domain: string; places: readonly PoFile[] }[],
): Diagnostic[] {
  const known = new Set(domains.flatMap(({ places }) => places.map(({ path }) => path)));
  return domains.flatMap(({ domain }) =>
    index.leftOut(domain).flatMap((file): Diagnostic[] => {
      if (known.has(file)) return [];
      known.add(file);
      const example = join(index.directory, index.spellingOf(domain), 'nl.po');
      const message = `this file is not updated, because a language's file is named like ${example}; move it, or use the lexipo command, which takes any layout`;
      return [{ code: 'extract-left-out', severity: 'warning', message, file }];
    }),
  );
}

export function loadFile(place: PoFile, domain: string, charset: string | undefined): DomainFile {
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

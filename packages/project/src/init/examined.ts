import { resolve } from 'node:path';
import type { Entry } from '@lexipo/core';
import type { FoundMessage } from '@lexipo/extract';
import { type Diagnostic, isError } from '@lexipo/utils';
import type { SourceKeys } from '../config/source-keys.js';
import { portablePath } from '../paths.js';
import { fileOf } from '../references.js';
import type { Conventions } from './ecosystems/ecosystem.js';
import type { FoundLayout } from './layouts.js';
import type { DomainCatalogs } from './read-catalogs.js';
import type { SourceReader, Survey } from './survey.js';

/** What one domain's catalogs and sources show, before it is compared with the other domains. */
export interface ExaminedDomain {
  layout: FoundLayout;
  catalogs: DomainCatalogs;
  conventions: Conventions;
  /** Whether it is of an ecosystem whose markers lexipo has. */
  isKnown: boolean;
  keys: SourceKeys;
  reader: SourceReader;
  /** The folder of its package. Some sources may lie outside. */
  packageRoot: string;
  /** The baseline's entries, by the existing file that they refer to. */
  referenced: Map<string, Entry[]>;
  /** The files that are known to be its sources. */
  knownSources: string[];
  /** The language of each source whose name does not tell it. */
  languageByFile: Map<string, string>;
}

/** The files that an entry refers to, from the project's root. They need not exist. */
export function filesOf(survey: Survey, { referenceRoot }: DomainCatalogs, entry: Entry): string[] {
  return entry.references.map((text) => {
    const absolute = resolve(survey.root, referenceRoot, fileOf(text).replaceAll('\\', '/'));
    const path = portablePath(survey.root, absolute);
    // The build may make `config.py` from `config.py.in` or `config.in`.
    return (
      [path, `${path}.in`, path.replace(/\.\w+$/, '.in')].find((each) => survey.has(each)) ?? path
    );
  });
}

export const messagesOf = (
  { reader, languageByFile }: Pick<ExaminedDomain, 'reader' | 'languageByFile'>,
  paths: readonly string[],
): FoundMessage[] => paths.flatMap((path) => reader.messagesIn(path, languageByFile.get(path)));

/** Such a component can be read as soon as the project's packages are installed. */
export const lacksCompiler = ({ code }: Diagnostic): boolean => code === 'component-no-compiler';

/** Why a file cannot be scanned, if it cannot. */
export function faultOf(
  { reader, languageByFile }: ExaminedDomain,
  path: string,
): Diagnostic | undefined {
  const scanned = reader.scan(path, languageByFile.get(path));
  return scanned?.isIncomplete ? scanned.diagnostics[0] : scanned?.diagnostics.find(isError);
}

/** Whether an entry comes from a file that lexipo cannot read, such as Ruby. `extract` leaves it active. */
export function isForeign(
  survey: Survey,
  {
    catalogs,
    reader,
    languageByFile,
  }: Pick<ExaminedDomain, 'catalogs' | 'reader' | 'languageByFile'>,
  entry: Entry,
): boolean {
  return filesOf(survey, catalogs, entry).some(
    (path) => survey.has(path) && !languageByFile.has(path) && !reader.kindOf(path),
  );
}

import type { Catalog } from '@lexipo/core';
import type { OutputConfig } from '../../config/output-keys.js';
import type { SourceKeys } from '../../config/source-keys.js';
import type { FoundLayout } from '../layouts.js';
import type { SourceReader, Survey } from '../survey.js';

export type Output = string | OutputConfig;

/** A domain whose name and sources are settled. */
export interface SettledDomain {
  /** The name by which the program loads it. */
  name: string;
  layout: FoundLayout;
  /** The outputs that are on disk already. */
  committed: Output[];
  reader: SourceReader;
  /** The files that it scans. */
  files: readonly string[];
  /** Tells the user of a setting that the project's files did not settle. */
  guessed(message: string): void;
}

/** What a project says about one domain, in the files of its ecosystem. */
export interface Conventions {
  /** The folder that holds the program. */
  root?: string;
  /** The domain's name. */
  name?: string;
  /** Settings to start from. `exclude` holds paths from the project's root. */
  keys?: SourceKeys;
  /** The project's own list of its sources, and the file that has that list. */
  listed?: { file: string; paths: string[] };
  /** What the program loads. Without it, the committed outputs or else a usual place. */
  outputs?(domain: SettledDomain): Output[];
}

/** All that `init` knows of one kind of project. */
export interface Ecosystem {
  /** Undefined if these catalogs belong to another kind of project. */
  describe(layout: FoundLayout, survey: Survey, baseline?: Catalog): Conventions | undefined;
  /** Where the domains that have no file yet should go, given the layouts that exist. */
  start?(survey: Survey, existing: readonly FoundLayout[]): FoundLayout[];
  /** The pattern of the catalogs for a template that has none yet, if it is not `{locale}.po`. */
  catalogsBeside?(pot: string, survey: Survey): string | undefined;
}

/** For a program that loads its MO files from one place, unless it has some elsewhere already. */
export const committedOr =
  (path: string) =>
  ({ committed }: SettledDomain): Output[] =>
    committed.length > 0 ? committed : [path];

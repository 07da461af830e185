// Remembers which of a domain's files are up to date, so that the next run can skip them. A file
// counts only after an update has left it unchanged: one that was just rewritten might change
// again.
import type { Scope } from '@lexipo/extract';
import type { FileUpdate, PoFile, UpdateCache, UpToDateFile } from '@lexipo/extract/internal';
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Project } from '../project.js';
import { type Cache, keyOf } from './cache.js';
import { checksumOf, type FileChecksums } from './checksum.js';
import type { Table } from './table.js';

type Answers = [file: string, answer: boolean][];

/** The last update of a domain. */
interface KnownUpdate {
  files: [place: string, checksum: string, file: UpToDateFile][];
  /** What it asked about the files that references name. */
  covered: Answers;
  existing: Answers;
  /** The warnings about the whole domain. */
  warnings: Diagnostic[];
  /** The places that it was run on. */
  places: string;
}

const nameOf = (place: PoFile): string => JSON.stringify(place);
const isTemplate = ({ locale }: PoFile): boolean => locale === undefined;

/** This warning counts the entries of all files, so no single one can be left out of a run. */
const needsAllFiles = ({ code }: Diagnostic): boolean => code === 'extract-dead-reference';

function recordingAnswers(
  test: (file: string) => boolean,
  answers: Map<string, boolean>,
): typeof test {
  return (file) => {
    const answer = answers.get(file) ?? test(file);
    answers.set(file, answer);
    return answer;
  };
}

export class UpToDateFiles implements UpdateCache {
  readonly #project: Project;
  readonly #domain: ProjectDomain;
  readonly #places: readonly PoFile[];
  readonly #table: Table<KnownUpdate>;
  readonly #checksums: FileChecksums;
  readonly #covered = new Map<string, boolean>();
  readonly #existing = new Map<string, boolean>();
  readonly #files = new Map<string, KnownUpdate['files'][number]>();
  readonly #skipped = new Map<PoFile, UpToDateFile>();
  /** Absent until `follow`, and again once it proves not to describe this run. */
  #key: string | undefined;
  #templateChecksum: string | undefined;
  /** The warnings about the whole domain, if no file needs an update. */
  #warnings: Diagnostic[] | undefined;

  constructor(project: Project, domain: ProjectDomain, places: readonly PoFile[], cache: Cache) {
    this.#project = project;
    this.#domain = domain;
    this.#places = places;
    this.#table = cache.table(`update of ${domain.name}`);
    this.#checksums = cache.checksums('catalogs');
  }

  /** Takes the messages that the files are to follow. The update must use the scope that it returns. */
  follow(messages: unknown, scope: Scope = { coversFile: () => false }): Scope {
    const template = this.#places.find(isTemplate);
    this.#templateChecksum = template && this.#checksums.of(template.path);
    this.#key = keyOf(
      this.#project,
      this.#domain.name,
      messages,
      scope.kinds,
      this.#templateChecksum,
    );
    const coversFile = recordingAnswers(scope.coversFile, this.#covered);
    const hasFile = scope.hasFile && recordingAnswers(scope.hasFile, this.#existing);
    const known = this.#table.get(this.#project.configPath, this.#key);
    const holds =
      known?.covered.every(([file, answer]) => coversFile(file) === answer) &&
      known.existing.every(([file, answer]) => hasFile?.(file) === answer);
    if (known && holds) this.#recall(known);
    return { ...scope, coversFile, hasFile };
  }

  find(place: PoFile): UpToDateFile | undefined {
    return this.#skipped.get(place);
  }

  note(place: PoFile, update: FileUpdate, warnings: Diagnostic[]): void {
    const { original, catalog, changes, changed } = update;
    if (isTemplate(place) && (original && checksumOf(original)) !== this.#templateChecksum) {
      this.#key = undefined;
    }
    if (changed || !original || !changes) return;
    if (changes.added.length + changes.retired.length + changes.madeFuzzy.length > 0) return;
    const file = { total: catalog.statistics().total, warnings };
    this.#files.set(nameOf(place), [nameOf(place), checksumOf(original), file]);
  }

  finish(findWarnings: () => Diagnostic[]): Diagnostic[] {
    if (this.#warnings) return this.#warnings;
    const warnings = findWarnings();
    if (this.#key === undefined) return warnings;
    const names = this.#places.map(nameOf);
    const isWhole = names.every((name) => this.#files.has(name));
    this.#table.set(this.#project.configPath, this.#key, {
      files: [...this.#files.values()],
      covered: [...this.#covered],
      existing: [...this.#existing],
      warnings,
      places: isWhole ? names.join() : '',
    });
    return warnings;
  }

  #recall({ files, warnings, places }: KnownUpdate): void {
    const byName = new Map(files.map((row) => [row[0], row]));
    for (const place of this.#places) {
      const row = byName.get(nameOf(place));
      byName.delete(nameOf(place));
      if (!row || row[1] !== this.#checksums.of(place.path)) continue;
      this.#skipped.set(place, row[2]);
      this.#files.set(row[0], row);
    }
    const isSameRun = places === this.#places.map(nameOf).join();
    if (isSameRun && this.#skipped.size === this.#places.length) {
      this.#warnings = warnings;
    } else if (warnings.some(needsAllFiles)) {
      this.#skipped.clear();
      this.#files.clear();
    } else {
      // The languages that this run leaves out stay known.
      for (const [name, row] of byName) this.#files.set(name, row);
      // The other files learn from the template's update, so that must run.
      for (const place of this.#places.filter(isTemplate)) this.#skipped.delete(place);
    }
  }
}

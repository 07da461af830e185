// What all modes that write share: read, resolve, edit, encode, write; one input after another.
import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { usageError } from '@lexipo/command-kit';
import { type Catalog, formatOfPath } from '@lexipo/core';
import { OUTPUT_FORMATS, type OutputFormatName } from '@lexipo/formats';
import { type Diagnostic, LexipoError } from '@lexipo/utils';
import { redoIfChanged, withFileLock, withFileLocks } from '@lexipo/utils/node';
import {
  fileExists,
  isSameFile,
  type Job,
  pathInDirectory,
  withoutCollisions,
  writeOutput,
} from './destination.js';
import { encodeOutput, type OutputOptions } from './encode.js';
import { applyHeader, type HeaderSettings, headerSettingsOf } from './header.js';
import {
  type Input,
  inputPaths,
  parseInput,
  readInput,
  reportOrThrow,
  resolveCatalog,
} from './input.js';
import { overruledEntries } from './overruled.js';
import { type Session, STANDARD_STREAM, warn } from './session.js';

/** What a mode that writes does to each of its inputs. */
export interface Task {
  /** By default, that of the output's extension. */
  format?: OutputFormatName;
  /** Whether the output is for a program to load, and holds only what that may show. */
  isForRunTime?: boolean;
  /** When the input is its own output. `always` marks the modes that edit. */
  inPlace?: 'always' | 'with-overwrite';
  /** The output when no flag names one. */
  defaultOutput?(input: string): string;
  /** The same, but only for one of several inputs, which cannot share standard output. */
  outputAmongSeveral?(input: string): string;
  /** Whether this output may be replaced without `--overwrite`. */
  replaces?(job: Job): boolean;
  /** Throws for an output that not even `--overwrite` allows. */
  checkJob?(job: Job): void;
  /** Whether includes and references are resolved. */
  resolves?: boolean;
  reformats?: boolean;
  /** Whether `--domain` goes into the catalog. Elsewhere it only names the output. */
  setsDomain?: boolean;
  /**
   * Makes the catalog for an input that does not exist yet. It must apply the header flags itself.
   */
  create?(): Catalog;
  edit?(catalog: Catalog, format: OutputFormatName): void;
  /** The output, where there is a quicker way to it than through a catalog. */
  shortcut?(input: Input): Omit<Converted, 'format'> | undefined;
  /**
   * Removes what is broken from a catalog whose includes are resolved, and tells what that was. With
   * it, only an error that stays in `catalog.diagnostics` stops the work.
   */
  skipBroken?(catalog: Catalog): Diagnostic[];
}

interface Converted {
  bytes: Uint8Array;
  format: OutputFormatName;
  domain?: string;
  /** Why it must not replace its own input. */
  losses?: readonly Diagnostic[];
}

class Pipeline {
  private readonly header: HeaderSettings;

  constructor(
    private readonly session: Session,
    private readonly task: Task,
  ) {
    this.header = headerSettingsOf(session.flags);
    if (!task.setsDomain) this.header.domain = undefined;
  }

  /** The names depend on what the files hold, so all are converted before any is written. */
  intoDirectory(inputs: readonly string[], directory: string): void {
    const { flags, reporter } = this.session;
    const jobs = inputs.map((input) =>
      reporter.attempt(() => {
        const converted = this.produce(input, undefined);
        const { format, domain } = converted;
        const output = pathInDirectory(directory, input, flags.domain ?? domain, format);
        return { input, output, converted };
      }),
    );
    for (const job of withoutCollisions(
      this.session,
      jobs.filter((job) => job !== undefined),
    )) {
      reporter.attempt(() => this.write(job, job.converted));
    }
  }

  oneByOne(inputs: readonly string[]): void {
    const jobs = inputs.map((input) => ({ input, output: this.outputOf(input, inputs.length) }));
    if (jobs.length > 1 && jobs.some(({ input, output }) => this.isShared(input, output))) {
      usageError('several inputs need --output-dir; for one input, name the result with --output');
    }
    for (const job of withoutCollisions(this.session, jobs)) {
      const convert = (): void => this.write(job, this.produce(job.input, job.output));
      this.session.reporter.attempt(() => {
        if (!isSameFile(job)) return convert();
        if (this.task.create) prepareDirectoryOf(job.output);
        this.redoIfSaved(() => withFileLock(job.output, convert));
      });
    }
  }

  /** Edits anew a file that someone saved meanwhile. Standard input can be read only once. */
  private redoIfSaved(edit: () => void): void {
    const { flags, operands } = this.session;
    if ([...Object.values(flags), ...operands].flat().includes(STANDARD_STREAM)) edit();
    else redoIfChanged(edit);
  }

  private isShared(input: string, output: string): boolean {
    return (
      this.session.flags.output !== undefined || (output === STANDARD_STREAM && input !== output)
    );
  }

  private outputOf(input: string, inputCount: number): string {
    const { output, overwrite } = this.session.flags;
    const { inPlace, defaultOutput, outputAmongSeveral } = this.task;
    if (output !== undefined) return output;
    if (inPlace === 'always' || (inPlace && overwrite) || input === STANDARD_STREAM) return input;
    if (inputCount > 1 && outputAmongSeveral) return outputAmongSeveral(input);
    return defaultOutput?.(input) ?? STANDARD_STREAM;
  }

  private write(job: Job, { bytes, format: written, losses = [] }: Converted): void {
    this.task.checkJob?.(job);
    if (losses.length > 0 && isSameFile(job)) throw new LexipoError(losses);
    const { format, inPlace, replaces } = this.task;
    const mayReplace = inPlace === 'always' ? isSameFile(job) : replaces?.(job);
    writeOutput(this.session, job.output, bytes, mayReplace ?? false, written);
    const named = formatOfPath(job.output);
    if (format && named && named !== OUTPUT_FORMATS[format].extension) {
      const message = `written as ${format.toUpperCase()}, which its extension does not say`;
      warn(this.session, 'output-extension', message, job.output);
    }
  }

  private formatOf(input: Input | undefined, path: string, output = ''): OutputFormatName {
    const keepsFormat =
      this.task.inPlace === 'always' || (output === path && path !== STANDARD_STREAM);
    return this.task.format ?? formatOfPath(output) ?? ((keepsFormat && input?.format) || 'po');
  }

  private produce(path: string, output: string | undefined): Converted {
    const prepared = this.prepare(path, output);
    if ('bytes' in prepared) return prepared;
    const { catalog, options, losses } = prepared;
    const bytes = encodeOutput(this.session, catalog, options);
    return { bytes, format: options.format, domain: catalog.domain, losses };
  }

  /** Apart from the encoding, so that the input's bytes are released before the output is made. */
  private prepare(
    path: string,
    output: string | undefined,
  ): Converted | { catalog: Catalog; options: OutputOptions; losses: Diagnostic[] } {
    const { session, task } = this;
    const isNew = task.create && path !== STANDARD_STREAM && !fileExists(path);
    const source = (isNew && task.create?.()) || readInput(session, path);
    const input = 'bytes' in source ? source : undefined;
    const format = this.formatOf(input, path, output);
    const converted = input && task.shortcut?.(input);
    if (converted) return { ...converted, format };

    const catalog =
      'bytes' in source ? parseInput(session, source, task.skipBroken !== undefined) : source;
    catalog.filename ??= path;
    if (!task.skipBroken) reportOrThrow(session, catalog.diagnostics);
    const losses = task.resolves ? this.flatten(catalog, format) : [];
    if (input) applyHeader(session, catalog, this.header);
    if (task.skipBroken) {
      const skipped = task.skipBroken(catalog);
      reportOrThrow(session, catalog.diagnostics);
      reportOrThrow(session, skipped);
    }
    task.edit?.(catalog, format);
    // A mode with no format of its own rewrites a file, and must keep all that the file held.
    const rewritten = task.format === undefined ? input : undefined;
    const options = {
      format,
      reformat: task.reformats,
      rewritten,
      isForRunTime: task.isForRunTime,
    };
    return { catalog, options, losses };
  }

  /** Resolves includes and references, and tells what that has cost the file's own entries. */
  private flatten(catalog: Catalog, format: OutputFormatName): Diagnostic[] {
    const { session } = this;
    const own = catalog.entries;
    const tolerant = this.task.skipBroken !== undefined;
    const found = resolveCatalog(session, catalog, {
      unescape: !OUTPUT_FORMATS[format].keepsEscapes,
      tolerant,
    });
    if (tolerant) for (const diagnostic of found) catalog.diagnostics.push(diagnostic);
    else reportOrThrow(session, found);
    return catalog.entries === own ? [] : overruledEntries(own, catalog);
  }
}

/** The lock stands beside the file, so the directory of a new file must be there first. */
function prepareDirectoryOf(path: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch {
    // The write will fail too, with the better message.
  }
}

/** A bad input is reported and does not stop the others. */
export function runTask(session: Session, task: Task, inputs = inputPaths(session)): void {
  const { output, 'output-dir': directory } = session.flags;
  if (output !== undefined && directory !== undefined) {
    usageError('give either --output or --output-dir');
  }
  if (output === '' || directory === '') usageError('the name of the output is empty');
  const pipeline = new Pipeline(session, task);
  if (directory === undefined) pipeline.oneByOne(inputs);
  else {
    // An input in that directory may turn out to be its own output.
    const mayBeReplaced = (input: string): boolean =>
      task.format !== 'mo' && isSameFile({ input, output: join(directory, basename(input)) });
    withFileLocks(inputs.filter(mayBeReplaced), () => pipeline.intoDirectory(inputs, directory));
  }
}

import { type Io, limitHeapFor, Reporter, usageError, VERSION } from '@lexipo/command-kit';
import { Extractor, type FileReport } from '@lexipo/extract/node';
import { modeNumber, printable } from '@lexipo/utils';
import { type CommandLine, parseCommandLine } from './flags.js';
import { type CommandName, helpText } from './help.js';
import { Progress } from './progress.js';
import { Selection } from './selection.js';
import { readSettings } from './settings.js';
import { findSources, type NamedPath, readList } from './sources.js';
import { describeDomains, describeFile } from './summary.js';

const MOST_VERBOSE = 3;

function namedPaths(paths: readonly string[], list: string | undefined, io: Io): NamedPath[] {
  if (list === undefined && paths.length === 0) {
    usageError('name the files or directories to scan, or pass --files-from');
  }
  return [...paths.map((path) => ({ path })), ...(list === undefined ? [] : readList(list, io))];
}

function extract(
  command: CommandName,
  line: CommandLine,
  io: Io,
  reporter: Reporter,
): { reports: FileReport[]; lacksDomain: boolean } {
  const { flags } = line;
  let lacksDomain = false;
  const progress = new Progress(io);
  const { options, languages, paths } = readSettings(command, line, (diagnostic) => {
    lacksDomain ||= diagnostic.code.endsWith('-no-domain');
    progress.clear();
    reporter.report(diagnostic);
  });
  const extractor = new Extractor(options);
  const selection = new Selection(languages, flags);
  const named = namedPaths(paths, flags['files-from'], io);
  const sources = findSources(named, selection, reporter);
  const namesFiles = reporter.mode !== modeNumber('NORMAL');
  let total = 0;
  sources.forEach(({ path, language }, index) => {
    const count = extractor.process(path, { kind: language.name });
    total += count;
    if (namesFiles) reporter.info(`${path}: ${count} found`);
    else if (!flags.quiet) progress.show(index + 1, sources.length);
  });
  progress.clear();
  limitHeapFor(total);
  if (flags.cleanup !== false) {
    const kinds = languages.map(({ name }) => name);
    extractor.cleanup({ covers: (file) => selection.coversReference(file), kinds });
  }
  return { reports: flags.check ? extractor.preview() : extractor.write(), lacksDomain };
}

function runCommand(command: CommandName, line: CommandLine, io: Io, reporter: Reporter): void {
  const { flags } = line;
  if (flags.help || flags.version) {
    io.writeStdout(flags.help ? helpText(command) : `${command} (lexipo) ${VERSION}\n`);
    return;
  }
  reporter.mode = modeNumber(flags.mode ?? Math.min(flags.verbose ?? 0, MOST_VERBOSE));
  if (flags.quiet) reporter.quiet = 'warnings';

  const { reports, lacksDomain } = extract(command, line, io, reporter);
  for (const report of reports) {
    reporter.info(describeFile(report));
    if (!flags.check || !report.changed) continue;
    const message = `out of date: run ${command} without --check`;
    reporter.report({ code: 'extract-out-of-date', severity: 'error', message, file: report.path });
  }
  if (flags.check && lacksDomain) {
    const message =
      'messages without a domain were not checked: name their domain, or pass --domain';
    reporter.report({ code: 'extract-incomplete', severity: 'error', message });
  }
  if (flags.quiet) return;
  const lines = describeDomains(reports, flags.check === true);
  if (reports.length === 0 && reporter.errorCount === 0) {
    lines.push(lacksDomain ? 'nothing written: the messages have no domain' : 'no messages found');
  }
  for (const text of lines) io.writeStdout(`${printable(text)}\n`);
}

/** Both commands: they differ only in the language that they scan by default. */
export function run(command: CommandName, args: readonly string[], io: Io): number {
  const reporter = new Reporter(command, io);
  reporter.attempt(() => runCommand(command, parseCommandLine(args), io, reporter));
  return reporter.errorCount > 0 ? 1 : 0;
}

import { fileURLToPath } from 'node:url';
import { run } from '../environment.js';
import { copyOfModules, originalXgettext, outputOf } from '../perl/debian.js';
import { ourUses, type Use, usesIn } from '../perl/uses.js';
import { type Row, type RowSource, Tally } from '../row.js';

const PPI_MESSAGES = fileURLToPath(new URL('../perl/ppi-messages.pl', import.meta.url));
const ARGUMENTS = ['--from-code', 'iso-8859-1', 'lib'];

/** The original keeps outer whitespace, although its translator looks a msgid up without it. */
function describe({ domain, file, line, msgid, msgidPlural }: Use): string {
  return `${domain} ${file}:${line} ${JSON.stringify([msgid.trim(), msgidPlural?.trim()])}`;
}

function extractBoth(name: string): { cwd: string; theirs: Use[]; ours: Use[] } {
  const cwd = copyOfModules(name);
  run('perl', [originalXgettext(), '-p', 'theirs', ...ARGUMENTS], { cwd });
  return { cwd, theirs: usesIn(`${cwd}/theirs`), ours: ourUses(cwd, ARGUMENTS) };
}

function without(uses: Use[], others: Use[]): Use[] {
  const known = new Set(others.map(describe));
  return uses.filter((use) => !known.has(describe(use)));
}

function xmlCompile(): Row {
  const { theirs, ours } = extractBoth('libxml-compile-perl');
  const tally = new Tally('libxml-compile-perl: msgids and references equal the original’s');
  const differing = [...without(theirs, ours), ...without(ours, theirs)];
  for (const msgid of new Set([...theirs, ...ours].map((use) => use.msgid))) {
    const faults = differing.filter((use) => use.msgid === msgid);
    tally.record(faults.length === 0, faults.map(describe).join('; '));
  }
  return tally;
}

function logReport(): Row[] {
  const { cwd, theirs, ours } = extractBoth('liblog-report-perl');
  const found = new Tally('liblog-report-perl: each message of the original, at the same line');
  const missing = without(theirs, ours);
  for (const use of theirs) found.record(!missing.includes(use), describe(use));

  const real = new Tally('liblog-report-perl: each of our messages is a call that PPI sees too');
  const files = [...new Set(ours.map((use) => use.file))];
  const calls: [string, number, string][] = JSON.parse(
    outputOf('perl', [PPI_MESSAGES, ...files], { cwd }),
  );
  for (const use of ours) {
    const isCall = ([file, line, text]: (typeof calls)[number]): boolean =>
      file === use.file &&
      line === use.line &&
      (text.trim() === use.msgid || text.split(/\s+/).includes(use.msgid));
    real.record(calls.some(isCall), describe(use));
  }
  return [found, real];
}

export default (() => [xmlCompile(), ...logReport()]) satisfies RowSource;

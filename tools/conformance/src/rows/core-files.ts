// Every real PO file, against msgfmt.
import { isAscii, isUtf8 } from 'node:buffer';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  type CompileOptions,
  compileMo,
  encodePo,
  parseJsonCatalog,
  parseMo,
  parsePo,
  stringifyJson,
} from '@lexipo/core';
import { lexipo, realPoFiles, run, scratch, shared } from '../environment.js';
import { withoutUnfilledRule } from '../gnu/unfilled-rule.js';
import { againstEachGnu, type Gnu } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

const same = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;
const nameOf = (path: string): string => relative(shared(), path);
const isTscii = (path: string): boolean => readFileSync(path).includes('charset=TSCII');

/** With nothing to compile msgfmt writes no file, and we write an empty one. */
function agrees(ours: Uint8Array | undefined, gnu: Uint8Array): boolean {
  if (!ours) return false;
  return gnu.length > 0 ? same(ours, gnu) : parseMo(ours).items.length === 0;
}

/** Whether the bytes are UTF-8 under a header that names a legacy charset. */
function isContradicted(path: string): boolean {
  const bytes = readFileSync(path);
  const isLegacy = /^".*charset=(?!UTF-?8|CHARSET)/im.test(bytes.toString('latin1', 0, 8192));
  return isLegacy && isUtf8(bytes) && !isAscii(bytes);
}

/** msgfmt converts such bytes all the same, and so damages them. */
function isRefusedOrHarmless(path: string, expected: Uint8Array, gnu: Gnu): boolean {
  const { stdout, stderr } = lexipo('po', ['--compile', ...gnu.flags, '-o', '-', path]);
  if (stdout.length > 0) return same(stdout, expected);
  return gnu.release !== '0.21' && /error: .*--input-charset/.test(stderr);
}

function survivesJson(bytes: Uint8Array): boolean {
  const catalog = parsePo(bytes);
  const copy = parseJsonCatalog(stringifyJson(catalog));
  const contents = ({ headerEntry, entries }: typeof copy): string =>
    JSON.stringify([headerEntry, entries]);
  return contents(copy) === contents(catalog);
}

/** What one run of `po` makes of each file. To msgfmt a directive is a comment, so none is followed. */
function compileAll(paths: string[], flags: string[]): (Buffer | undefined)[] {
  const cwd = scratch();
  const copies = paths.map((_, index) => `${index}.po`);
  for (const [index, path] of paths.entries()) copyFileSync(path, join(cwd, copies[index]!));
  lexipo('po', ['--compile', ...flags, '--noinclude', ...copies], { cwd });
  return paths.map((_, index) => {
    const output = join(cwd, `${index}.mo`);
    return existsSync(output) ? readFileSync(output) : undefined;
  });
}

function compiledByLibrary(path: string, options: CompileOptions): Uint8Array | undefined {
  try {
    return compileMo(parsePo(readFileSync(path)), options);
  } catch {
    return undefined;
  }
}

/**
 * The same messages in a form that msgfmt reads whole. It rejects a BOM and a `#|` line above other
 * comments, and heeds only the last of an entry's `#,` lines.
 */
function repairedForMsgfmt(withBom: Buffer): string {
  return withBom
    .toString('utf8', 3)
    .replace(/^#\|.*\r?\n/gm, '')
    .replace(/(?<=^#,.*)\r?\n#,/gm, ',');
}

/** msgfmt has no verdict on these, except on a repaired copy of a file with a BOM. */
function isReadOrRefused(path: string, { gnuVersion }: Gnu): boolean {
  const bytes = readFileSync(path);
  const dump = lexipo('po', ['--dump', '--noinclude', path]);
  if (dump.status !== 0)
    return /:\d+(?::\d+)?: error: \w/.test(dump.stderr) && dump.stdout.length === 0;
  if (!same(dump.stdout, bytes)) return false;
  if (!bytes.toString().startsWith('\ufeff')) return true;
  const repaired = join(scratch(), 'repaired.po');
  writeFileSync(repaired, repairedForMsgfmt(bytes));
  return agrees(
    compiledByLibrary(path, { gnuVersion }),
    run('msgfmt', ['-o', '-', repaired]).stdout,
  );
}

function compareWithFlag(paths: string[], gnu: Gnu, flag: string): Row {
  const row = new Tally(`po --compile ${flag} equals msgfmt ${flag}`);
  const ours = compileAll(paths, [...gnu.flags, flag]);
  for (const [index, path] of paths.entries()) {
    const { status, stdout } = run('msgfmt', [flag, '-o', '-', withoutUnfilledRule(path)]);
    if (status === 0) row.record(agrees(ours[index], stdout), nameOf(path));
  }
  return row;
}

function coreFiles(gnu: Gnu): Row[] {
  const dumped = new Tally('encodePo returns the same bytes, where msgfmt accepts');
  const compiled = new Tally('po --compile equals msgfmt, byte for byte');
  const library = new Tally('compileMo equals msgfmt, byte for byte');
  const json = new Tally('PO to JSON and back loses nothing');
  const rejected = new Tally('what msgfmt rejects is read whole, or refused with line and cause');
  const unknown = new Tally('a charset that only GNU knows is refused by name');
  const doubtful = new Tally('UTF-8 under a legacy header compiles as with msgfmt, or is refused');

  const accepted = new Map<string, Buffer>();
  for (const path of realPoFiles()) {
    if (isTscii(path)) {
      const { status, stderr } = lexipo('po', ['--dump', path]);
      unknown.record(status !== 0 && stderr.includes('"TSCII"'), nameOf(path));
      continue;
    }
    const { status, stdout } = run('msgfmt', ['-o', '-', withoutUnfilledRule(path)]);
    if (status !== 0) rejected.record(isReadOrRefused(path, gnu), nameOf(path));
    else if (!isContradicted(path)) accepted.set(path, stdout);
    else doubtful.record(isRefusedOrHarmless(path, stdout, gnu), nameOf(path));
  }

  const paths = [...accepted.keys()];
  const moFiles = compileAll(paths, gnu.flags);
  for (const [index, path] of paths.entries()) {
    const [name, bytes, expected] = [nameOf(path), readFileSync(path), accepted.get(path)!];
    dumped.record(same(encodePo(parsePo(bytes)), bytes), name);
    json.record(survivesJson(bytes), name);
    compiled.record(agrees(moFiles[index], expected), name);
    library.record(agrees(compiledByLibrary(path, { gnuVersion: gnu.gnuVersion }), expected), name);
  }
  const flags = gnu.release === '0.21' ? [] : ['--no-convert', '--no-redundancy'];
  const withFlags = ['--use-fuzzy', ...flags].map((flag) => compareWithFlag(paths, gnu, flag));
  return [dumped, compiled, library, ...withFlags, json, rejected, unknown, doubtful];
}

export default againstEachGnu(coreFiles);

// Every real PO file, against msgfmt.
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compileMo, parseJsonCatalog, parseMo, parsePo, stringifyJson } from '@lexipo/core';
import { lexipo, realPoFiles, run, scratch, shared } from '../environment.js';
import { type Row, Tally } from '../row.js';

const same = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;

function survivesJson(bytes: Uint8Array): boolean {
  const catalog = parsePo(bytes);
  const copy = parseJsonCatalog(stringifyJson(catalog));
  const contents = ({ headerEntry, entries }: typeof copy): string =>
    JSON.stringify([headerEntry, entries]);
  return contents(copy) === contents(catalog);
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
function isReadOrRefused(path: string, bytes: Buffer, work: string): boolean {
  const dump = lexipo('po', ['--dump', '--noinclude', path]);
  if (dump.status !== 0)
    return /:\d+(?::\d+)?: error: \w/.test(dump.stderr) && dump.stdout.length === 0;
  if (!same(dump.stdout, bytes)) return false;
  if (!bytes.toString().startsWith('\ufeff')) return true;
  const repaired = join(work, 'repaired.po');
  writeFileSync(repaired, repairedForMsgfmt(bytes));
  return same(run('msgfmt', ['-o', '-', repaired]).stdout, compileMo(parsePo(bytes)));
}

export default function coreFiles(): Row[] {
  const dumped = new Tally('po --dump returns the same bytes, where msgfmt accepts');
  const compiled = new Tally('po --compile equals msgfmt, byte for byte');
  const library = new Tally('compileMo equals msgfmt, byte for byte');
  const json = new Tally('PO to JSON and back loses nothing');
  const rejected = new Tally('what msgfmt rejects is read whole, or refused with line and cause');
  const unknown = new Tally('a charset that only GNU knows is refused by name');
  const work = scratch();

  for (const path of realPoFiles()) {
    const name = relative(shared(), path);
    const bytes = readFileSync(path);
    const gnu = run('msgfmt', ['-o', '-', path]);
    if (gnu.status !== 0) {
      rejected.record(isReadOrRefused(path, bytes, work), name);
      continue;
    }
    // To msgfmt a directive is a comment, so these runs must not follow it either.
    const dump = lexipo('po', ['--dump', '--noinclude', path]);
    if (bytes.includes('charset=TSCII')) {
      unknown.record(dump.status !== 0 && dump.stderr.includes('"TSCII"'), name);
      continue;
    }
    dumped.record(dump.status === 0 && same(dump.stdout, bytes), name);
    json.record(survivesJson(bytes), name);

    const [input, output] = [join(work, 'in.po'), join(work, `${compiled.total}.mo`)];
    copyFileSync(path, input);
    lexipo('po', ['--compile', '--noinclude', '--output', output, input]);
    // With nothing to compile msgfmt writes no file, and we write an empty one.
    const agrees = (mo: Uint8Array): boolean =>
      gnu.stdout.length > 0 ? same(mo, gnu.stdout) : parseMo(mo).items.length === 0;
    compiled.record(existsSync(output) && agrees(readFileSync(output)), name);
    library.record(agrees(compileMo(parsePo(bytes))), name);
  }
  return [dumped, compiled, library, json, rejected, unknown];
}

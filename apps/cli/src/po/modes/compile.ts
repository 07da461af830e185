import { formatOfPath } from '@lexipo/core';
import { compilePoToMo } from '@lexipo/core/node';
import { isSameFile, withExtension } from '../destination.js';
import { compileOptionsOf } from '../encode.js';
import { HEADER_FLAGS } from '../flags.js';
import { expandsReferences, type Input } from '../input.js';
import { runTask } from '../pipeline.js';
import type { Session } from '../session.js';

/** A header that stands first, and what follows it up to the next msgid: where a domain counts. */
const USUAL_TOP = /^(?:(?:#[^\r\n]*)?\r?\n)*msgid ""\r?\nmsgstr.*?\nmsgid "/s;

/** False only if the file surely has no `domain "x"`; this is far quicker than parsing it. */
function mayNameDomain({ buffer, byteOffset, length }: Uint8Array): boolean {
  const whole = Buffer.from(buffer, byteOffset, length);
  const bytes = whole.subarray(0, USUAL_TOP.exec(whole.toString('latin1', 0, 8192))?.[0].length);
  const mayBeUtf16 = bytes[0]! >= 0xfe || bytes.subarray(0, 2).includes(0);
  for (let at = bytes.indexOf('domain'); at >= 0; at = bytes.indexOf('domain', at + 1)) {
    const after = bytes.toString('latin1', at + 'domain'.length, at + 64);
    if (/^[ \t]+(?:"[^\r\n]|$)/.test(after)) return true;
  }
  return mayBeUtf16;
}

function compilePlainPo(session: Session, { name, bytes, format }: Input): Uint8Array | undefined {
  const { flags, reporter } = session;
  if (format !== 'po' || expandsReferences(session, name) || flags['sort-output']) return undefined;
  if (HEADER_FLAGS.some((flag) => flag !== 'domain' && flag in flags)) return undefined;
  const needsDomain = flags['output-dir'] !== undefined && flags.domain === undefined;
  if (needsDomain && mayNameDomain(bytes)) return undefined;
  return compilePoToMo(bytes, {
    ...compileOptionsOf(session),
    filename: name,
    charset: flags['input-charset'],
    onDiagnostic: reporter.report,
  });
}

export function compile(session: Session): void {
  runTask(session, {
    format: 'mo',
    resolves: true,
    defaultOutput: (input) => withExtension(input, 'mo'),
    // Its job is to replace an MO file. A slip such as `--output nl.po` would destroy a source.
    replaces: (job) => (formatOfPath(job.output) ?? (isSameFile(job) ? 'po' : 'mo')) === 'mo',
    shortcut: (input) => compilePlainPo(session, input),
  });
}

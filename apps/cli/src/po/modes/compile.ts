import { compilePoToMo } from '@lexipo/core/node';
import { outputFormatOfPath } from '@lexipo/formats';
import { isSameFile, withExtension } from '../destination.js';
import { compileOptionsOf } from '../encode.js';
import { HEADER_FLAGS } from '../flags.js';
import { expandsReferences } from '../input.js';
import { runTask, type Task } from '../pipeline.js';
import type { Session } from '../session.js';
import { CONVERTING, type Mode } from './mode.js';

/** Core compiles a PO file more quickly when nothing is to be changed on the way. */
function shortcutOf(session: Session): Task['shortcut'] {
  const { flags, reporter } = session;
  const options = compileOptionsOf(session);
  const changesHeader = HEADER_FLAGS.some((flag) => flag !== 'domain' && flag in flags);
  if (changesHeader || flags['sort-output'] || flags['skip-broken']) return undefined;
  return ({ name, bytes, format }) => {
    if (format !== 'po' || expandsReferences(session, name)) return undefined;
    let domain: string | undefined;
    const compiled = compilePoToMo(bytes, {
      ...options,
      filename: name,
      charset: flags['input-charset'],
      onDiagnostic: reporter.report,
      onDomain: (named) => {
        domain = named;
      },
    });
    return compiled && { bytes: compiled, domain };
  };
}

/** `po --compile`: an MO file for each input, or WordPress's PHP file if the output is named so. */
export function compile(session: Session, skipBroken?: Task['skipBroken']): void {
  const named = outputFormatOfPath(session.flags.output ?? '');
  const format = named === 'wordpress-php' ? named : 'mo';
  runTask(session, {
    format,
    isForRunTime: true,
    resolves: true,
    defaultOutput: (input) => withExtension(input, 'mo'),
    // Its job is to replace an MO file. A slip such as `--output nl.po` would destroy a source.
    replaces: (job) =>
      (outputFormatOfPath(job.output) ?? (isSameFile(job) ? 'po' : 'mo')) === format,
    shortcut: format === 'mo' ? shortcutOf(session) : undefined,
    skipBroken,
  });
}

/** `--compile` without the flags that need the checks, which are much code to load. */
export const PLAIN_COMPILE: Mode = { run: compile, uses: CONVERTING };

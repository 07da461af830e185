import { relative, sep } from 'node:path';
import type { FlagTable } from '@lexipo/command-kit';
import { renderGithubAnnotation } from '@lexipo/core';
import { type CheckResult, checkProject, loadProject } from '@lexipo/project';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { CACHE_FLAG, usesCache } from '../cache-flag.js';
import { defineCommand, type Session } from '../command.js';
import { errorsFirst, showFindings } from '../findings.js';
import { withForwardSlashes } from '../json-paths.js';
import { printJson, say } from '../output.js';
import { chosenReporter, SELECTION_FLAGS, withRunOptions } from '../selection.js';

const FLAGS = {
  unmarked: {
    group: 'Checking',
    help: 'also report text in JSX, Vue and Svelte that no marker covers',
  },
  'fail-on-warning': { group: 'Checking', help: 'exit with 1 for a warning too' },
  verbose: {
    group: 'Reporting',
    short: ['v'],
    help: 'show every warning, not only the first few of each code',
  },
  json: { group: 'Reporting', help: 'print the findings as JSON' },
  reporter: {
    group: 'Reporting',
    value: 'NAME',
    help: 'text, json, or github to annotate a pull request',
  },
  ...SELECTION_FLAGS,
  ...CACHE_FLAG,
} as const satisfies FlagTable;

/** A fault in the configuration must reach the chosen reporter too. */
function check(session: Session<typeof FLAGS>): CheckResult {
  try {
    const project = loadProject(session.flags.config);
    // The findings are shown at the end, when they can be put in order.
    return withRunOptions(session, (options) =>
      checkProject(project, {
        ...options,
        unmarked: session.flags.unmarked,
        cache: usesCache(session),
        onDiagnostic: undefined,
      }),
    );
  } catch (error) {
    if (!(error instanceof LexipoError) || error.code === 'usage') throw error;
    return { ok: false, diagnostics: [...error.diagnostics], catalogs: 0 };
  }
}

/** GitHub wants paths from the top of the repository, wherever the step runs. */
function annotate({ io }: Session, diagnostic: Diagnostic): void {
  const top = io.env.GITHUB_WORKSPACE ?? '.';
  const file = diagnostic.file && relative(top, diagnostic.file).replaceAll(sep, '/');
  io.writeStdout(`${renderGithubAnnotation({ ...diagnostic, file })}\n`);
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: FLAGS,
  examples: [{ description: 'The one line for CI', command: 'lexipo check --reporter github' }],
  run(session) {
    const { flags, reporter } = session;
    const format = chosenReporter(flags, 'github');
    const result = check(session);
    const { catalogs } = result;
    const diagnostics = errorsFirst(result.diagnostics);
    const errors = diagnostics.filter(isError).length;
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
    const failsOnWarning = flags['fail-on-warning'] === true && result.ok && warnings > 0;
    const ok = result.ok && !failsOnWarning;
    if (format === 'json') {
      printJson(session, withForwardSlashes({ ok, errors, warnings, catalogs, diagnostics }));
      return ok ? 0 : 1;
    }
    if (format === 'text') showFindings(reporter, diagnostics, flags.verbose === true);
    else for (const diagnostic of diagnostics) annotate(session, diagnostic);
    say(
      session,
      `${counted(errors, 'error')} and ${counted(warnings, 'warning')} in ${counted(catalogs, 'catalog')}`,
    );
    if (failsOnWarning) {
      const message = `--fail-on-warning is set, and the check gave ${counted(warnings, 'warning')}`;
      reporter.report({ code: 'warnings-found', severity: 'error', message });
    }
    return ok ? 0 : 1;
  },
});

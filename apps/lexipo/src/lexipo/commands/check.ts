import { relative, sep } from 'node:path';
import { renderGithubAnnotation } from '@lexipo/core';
import { type CheckResult, checkProject, loadProject } from '@lexipo/project';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import { defineCommand, type Session } from '../command.js';
import { counted, printJson, say } from '../output.js';
import { chosenReporter, SELECTION_FLAGS, withRunOptions } from '../selection.js';

/** A fault in the configuration must reach the chosen reporter too. */
function check(session: Session<typeof SELECTION_FLAGS>): CheckResult {
  try {
    const project = loadProject(session.flags.config);
    return withRunOptions(session, (options) => checkProject(project, options));
  } catch (error) {
    if (!(error instanceof LexipoError) || error.code === 'usage') throw error;
    session.reporter.reportThrown(error);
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
  flags: {
    json: { group: 'Reporting', help: 'print the findings as JSON' },
    reporter: {
      group: 'Reporting',
      value: 'NAME',
      help: 'text, json, or github to annotate a pull request',
    },
    ...SELECTION_FLAGS,
  },
  examples: [{ description: 'The one line for CI', command: 'lexipo check --reporter github' }],
  run(session) {
    const format = chosenReporter(session.flags, 'github');
    const { quiet } = session.reporter;
    if (format !== 'text') session.reporter.quiet = 'all';
    let result: CheckResult;
    try {
      result = check(session);
    } finally {
      session.reporter.quiet = quiet;
    }
    const { ok, catalogs, diagnostics } = result;
    const errors = diagnostics.filter(isError).length;
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
    if (format === 'json')
      return printJson(session, { ok, errors, warnings, catalogs, diagnostics });
    if (format === 'github') for (const diagnostic of diagnostics) annotate(session, diagnostic);
    say(
      session,
      `${counted(errors, 'error')} and ${counted(warnings, 'warning')} in ${counted(catalogs, 'catalog')}`,
    );
  },
});

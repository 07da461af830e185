import { type Diagnostic, formatLocation, printable } from '@lexipo/utils';

const COMMAND_OF = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** `printable` spells line breaks out, so that no text from a file can start a command of its own. */
function escapeData(text: string): string {
  return printable(text).replaceAll('%', '%25');
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

/**
 * The line that makes GitHub Actions show a diagnostic in a pull request, when it is printed to
 * standard output. The file's path must start at the repository's root. It never throws.
 *
 * @example
 * renderGithubAnnotation({ code: 'po-syntax', severity: 'error', message: 'no', file: 'nl.po', line: 3 });
 * // '::error file=nl.po,line=3,title=po-syntax::no'
 */
export function renderGithubAnnotation(diagnostic: Diagnostic): string {
  const { severity, code, message, file, line, column, notes = [] } = diagnostic;
  const properties = Object.entries({ file, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  const lines = [message, ...notes.map((note) => `${formatLocation(note)}: ${note.message}`)];
  return `::${COMMAND_OF[severity]} ${properties.join(',')}::${lines.map(escapeData).join('%0A')}`;
}

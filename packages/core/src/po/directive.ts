const DIRECTIVE = /^(?:#\.?[ \t]*)?\$include[ \t]*"([^"\r\n]+)"[ \t;]*$/;

/** The file that a line names, if the line is an `$include` directive. */
export function includePathOf(line: string): string | undefined {
  return DIRECTIVE.exec(line)?.[1];
}

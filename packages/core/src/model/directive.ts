const DIRECTIVE = /^(?:#\.?[ \t]*)?\$include[ \t]*(?:"([^"\r\n]+)"|'([^'"\r\n]+)')[ \t;]*$/i;
/**
 * A mistyped directive. The quote or `.po` name tells it from a comment on a variable `$include`.
 */
const ATTEMPT = /^#\.?[ \t]*\$include[ \t]*(?:["'“”„‘’«]|[^ \t]+\.po(?:pp|t)?\b)/i;

/** Whether a comment that is no directive was most likely meant as one. */
export function resemblesDirective(line: string): boolean {
  return ATTEMPT.test(line);
}

/** The file that a line names, if the line is an `$include` directive. */
export function includePathOf(line: string): string | undefined {
  const match = DIRECTIVE.exec(line);
  return match?.[1] ?? match?.[2];
}

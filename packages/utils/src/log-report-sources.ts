// Log::Report cannot read a plural that is wrapped, so whatever writes a PO file must know which
// messages come from Perl. Core needs that too and cannot import extract, so the extensions stand
// here, and extract's languages take them from this file.

export const PERL_EXTENSIONS: readonly string[] = ['.pm', '.pl', '.psgi', '.cgi', '.fcgi'];
export const TEMPLATE_TOOLKIT_EXTENSIONS: readonly string[] = ['.tt', '.tt2'];
export const JAVASCRIPT_EXTENSIONS: readonly string[] =
  '.js .jsx .mjs .cjs .ts .tsx .mts .cts'.split(' ');

/**
 * lexipo does not scan Perl's `.t` files unasked, but other extractors write references to them.
 */
const LOG_REPORT_EXTENSIONS = [...PERL_EXTENSIONS, '.t', ...TEMPLATE_TOOLKIT_EXTENSIONS];
const OTHER_EXTENSIONS = [...JAVASCRIPT_EXTENSIONS, '.vue', '.svelte'];

/**
 * Whether Log::Report translates this source file's messages; undefined if its name does not tell.
 */
export function isLogReportSource(file: string): boolean | undefined {
  const extension = file.slice(file.lastIndexOf('.')).toLowerCase();
  if (LOG_REPORT_EXTENSIONS.includes(extension)) return true;
  return OTHER_EXTENSIONS.includes(extension) ? false : undefined;
}

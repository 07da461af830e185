// Log::Report cannot read a plural that is folded, so whatever writes a PO file must know which
// messages it may serve. That includes tools without a scanner, which is why these lists stand
// below the table of source languages, and that table takes them from here.

export const PERL_EXTENSIONS: readonly string[] = ['.pm', '.pl', '.psgi', '.cgi', '.fcgi'];
export const TEMPLATE_TOOLKIT_EXTENSIONS: readonly string[] = ['.tt', '.tt2'];
export const JAVASCRIPT_EXTENSIONS: readonly string[] =
  '.js .jsx .mjs .cjs .ts .tsx .mts .cts'.split(' ');

/** Tests are not scanned from a folder, but other extractors refer to them. */
const SERVED = [...PERL_EXTENSIONS, '.t', ...TEMPLATE_TOOLKIT_EXTENSIONS];
const NOT_SERVED = [...JAVASCRIPT_EXTENSIONS, '.vue', '.svelte'];

/** Whether Log::Report serves the messages of a source file; undefined if its name does not tell. */
export function isLogReportSource(file: string): boolean | undefined {
  const extension = file.slice(file.lastIndexOf('.')).toLowerCase();
  if (SERVED.includes(extension)) return true;
  return NOT_SERVED.includes(extension) ? false : undefined;
}

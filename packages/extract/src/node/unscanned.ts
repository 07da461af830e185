import { extname } from 'node:path';
import type { Diagnostic } from '@lexipo/utils';
import { type Language, languageByExtension } from '../languages/language.js';
import { withBuiltIn } from './languages.js';

/** Sources that often hold messages, in languages for which lexipo has no scanner. */
const UNSCANNED_EXTENSIONS = `.astro .mdx .marko .riot .gjs .gts .coffee .ejs .hbs .handlebars
  .mustache .pug .jade .njk .liquid .twig .jinja .jinja2 .j2 .erb .ep .mas .mc .php .py .rb .c .cc
  .cpp .cxx .cs .java .go .rs .lua .tcl .vala .glade .ui`.split(/\s+/);

/**
 * One warning for those of these skipped files that are source code in a language that lexipo does
 * not scan, such as Astro or PHP. Undefined if there is none. It opens no file.
 *
 * @example
 * unscannedKindsNotice(['src/a.astro', 'src/logo.png'])?.code; // 'extract-unscanned'
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function unscannedKindsNotice(
  paths: Iterable<string>,
  languages?: readonly Language[],
): Diagnostic | undefined {
  const counts = new Map<string, number>();
  let example: string | undefined;
  for (const path of paths) {
    const extension = extname(path).toLowerCase();
    if (!UNSCANNED_EXTENSIONS.includes(extension)) continue;
    if (languageByExtension(path, withBuiltIn(languages))) continue;
    counts.set(extension, (counts.get(extension) ?? 0) + 1);
    example ??= path;
  }
  if (example === undefined) return undefined;
  const kinds = Array.from(counts, ([extension, count]) => `${count} ${extension}`).join(', ');
  const message = `no messages are taken from this kind of source (files skipped: ${kinds}); exclude them if they have none`;
  return { code: 'extract-unscanned', severity: 'warning', message, file: example };
}

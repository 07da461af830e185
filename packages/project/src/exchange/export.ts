import { type Catalog, Entry, pluralRuleOf } from '@lexipo/core';
import { formsInUse } from '@lexipo/core/internal';
import { fail, inFile, LexipoError, quoted } from '@lexipo/utils';
import { readBytes, writeFilesAtomic } from '@lexipo/utils/node';
import { isLocaleName } from '../languages.js';
import { Log } from '../log.js';
import { portablePath, realPathOf, statOf } from '../paths.js';
import type { CatalogFile, Project, RunOptions } from '../project.js';
import { readPo } from '../read.js';
import { importProject } from './import.js';

/** The options of {@link exportProject}. */
export interface ExportOptions extends RunOptions {
  /**
   * The file's path from the working directory, whose extension picks the format. With `{locale}`
   * there is a file for each language, and with `{domain}` for each domain.
   */
  output: string;
  /** Takes only what is untranslated or fuzzy. */
  open?: boolean;
  /** 1.2 by default. */
  xliffVersion?: '1.2' | '2.0';
  /** Also replaces a file that is no export, or that holds work which has not been imported. */
  overwrite?: boolean;
}

/** One file of {@link exportProject}. */
export interface ExportedFile {
  path: string;
  locale: string;
  domains: string[];
  /** How many messages it holds. */
  messages: number;
}

/** Takes the finished messages out of a catalog, which must not be written afterwards. */
function keepOpenMessages(catalog: Catalog): void {
  const { pluralForms } = catalog.header;
  const used = [...(formsInUse(pluralForms) ?? Array(pluralRuleOf(pluralForms).nplurals).keys())];
  const isOpen = ({ fuzzy, msgstr, msgidPlural }: Entry): boolean =>
    fuzzy || (msgidPlural === undefined ? [0] : used).some((form) => !msgstr[form]);
  catalog.setItems(
    catalog.items.filter((item) => item instanceof Entry && (item.isHeader || isOpen(item))),
  );
}

function groupByOutput(
  catalogs: readonly CatalogFile[],
  output: string,
): Map<string, CatalogFile[]> {
  const unknown = output
    .match(/\{[^{}]*\}/g)
    ?.find((found) => !/^.(?:locale|domain).$/.test(found));
  if (unknown) fail('usage', `the output cannot hold ${unknown}; use {locale} or {domain}`);
  if (catalogs.length === 0)
    fail('usage', 'there is no catalog to export; `lexipo add` starts one');
  const groups = new Map<string, CatalogFile[]>();
  for (const file of catalogs) {
    const path = output
      .split('{locale}')
      .join(file.locale)
      .split('{domain}')
      .join(file.domain.name);
    const group = groups.get(path) ?? [];
    if (group.some(({ locale }) => locale !== file.locale)) {
      fail(
        'usage',
        'a file holds one language: give --locale, or put {locale} in the name of the output',
      );
    }
    groups.set(path, [...group, file]);
  }
  return groups;
}

/** An export in the place of a catalog would replace it, or be taken for a new language. */
function protectCatalogs(project: Project, path: string): void {
  const own = [...project.templates(), ...project.catalogs().map((file) => file.path)];
  const fromRoot = portablePath(project.root, path);
  const fitsLayout = project.domains.some(({ catalogs }) =>
    isLocaleName(catalogs.localeIn(fromRoot) ?? ''),
  );
  if (!fitsLayout && !own.map(realPathOf).includes(realPathOf(path))) return;
  fail('output-exists', "this is the place of one of the project's catalogs; export to another", {
    file: path,
  });
}

/** A returned file is often saved over the exported one, and may be the only copy of that work. */
async function protectReturnedWork(project: Project, path: string): Promise<void> {
  if (!statOf(path)?.size) return;
  const { parseExchange } = await import('@lexipo/formats/exchange');
  let problem = 'is no export of this project';
  try {
    const { catalogs, diagnostics } = parseExchange(readBytes(path), { filename: path });
    if (catalogs.every(({ sent }) => sent)) {
      const imported = await importProject(project, [path], { dryRun: true });
      const hasStrayText = diagnostics.some(({ code }) => code === 'import-left-out');
      if (!hasStrayText && !imported.some(({ changed }) => changed)) return;
      problem = 'holds work that has not been imported';
    }
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    if (error.code === 'exchange-ambiguous') problem = 'may hold work that has not been imported';
  }
  fail('output-exists', `this file ${problem}; give --overwrite to replace it`, { file: path });
}

/**
 * Writes files for translators, in XLSX, XLIFF or PO. {@link importProject} takes them back.
 *
 * @throws A `LexipoError` for an unknown domain, locale or extension, for a failed write and,
 * without `onDiagnostic`, for a broken catalog or a file that must not be replaced.
 * @example
 * await exportProject(loadProject(), { output: 'out/{locale}.xlsx', open: true });
 */
export async function exportProject(
  project: Project,
  options: ExportOptions,
): Promise<ExportedFile[]> {
  // Loaded here, because the zip and XML libraries would slow the start of every command.
  const { encodeExchange, exchangeFormatOfPath } = await import('@lexipo/formats/exchange');
  const { output, open, xliffVersion, overwrite } = options;
  const named = exchangeFormatOfPath(output);
  if (xliffVersion && named !== 'xliff-1.2') {
    fail('usage', `a version of XLIFF was given, and ${quoted(output)} does not end in .xlf`);
  }
  const format = xliffVersion === '2.0' ? 'xliff-2.0' : named;
  const log = new Log(options);
  const { sourceLanguage } = project.config;
  const groups = [...groupByOutput(project.catalogs(options), output)];

  const files = log
    .each('exporting', groups, ([path, group]) => {
      protectCatalogs(project, path);
      const locale = group[0]?.locale ?? '';
      const read = group.map((file) => ({ domain: file.domain.name, catalog: readPo(file.path) }));
      if (open) for (const { catalog } of read) keepOpenMessages(catalog);
      const catalogs = read.filter(({ catalog }) => catalog.statistics().total > 0);
      if (catalogs.length === 0) {
        const message = `not written, because ${locale} has no ${open ? 'open ' : ''}messages`;
        log.report([{ code: 'export-left-out', severity: 'warning', message, file: path }]);
        return [];
      }
      let messages = catalogs.reduce((sum, { catalog }) => sum + catalog.statistics().total, 0);
      const data = inFile(path, () =>
        encodeExchange(catalogs, format, {
          locale,
          sourceLanguage,
          onDiagnostic(leftOut): void {
            messages--;
            log.report([leftOut]);
          },
        }),
      );
      return { path, locale, domains: catalogs.map(({ domain }) => domain), messages, data };
    })
    .flat();
  if (!overwrite) for (const { path } of files) await protectReturnedWork(project, path);
  writeFilesAtomic(files);
  return log.finish(files.map(({ data: _data, ...file }) => file));
}

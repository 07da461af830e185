import { type Catalog, encodePo, parsePo } from '@lexipo/core';
import { findOldWording, type NewWording, rewordMessage } from '@lexipo/core/internal';
import { countReferences } from '@lexipo/preprocessor';
import { fail, inFile, quoted } from '@lexipo/utils';
import {
  type FileContent,
  redoIfChanged,
  withFileLocks,
  writeFilesAtomic,
} from '@lexipo/utils/node';
import { checkOptionsOf } from './checks/options.js';
import { didYouMean } from './config/validate.js';
import type { ProjectDomain } from './domain.js';
import { Log } from './log.js';
import { isFile, realPathOf, withoutLinks } from './paths.js';
import type { Project, RunOptions } from './project.js';
import { readPo, refuseDuplicates, resolveCatalog } from './read.js';

/** The options of {@link rewordProject}. It always takes every language. */
export interface RewordOptions extends Omit<RunOptions, 'locales'> {
  /** The message's msgctxt. */
  context?: string;
  /** The new `msgid_plural`. By default it stays, or is the one that `extract` found. */
  plural?: string;
  /** Only reports. */
  dryRun?: boolean;
}

/** A template or catalog in which a message got its new text. */
export interface RewordedFile {
  path: string;
  /** Whether it has a translation of the message that is neither fuzzy nor obsolete. */
  translated: boolean;
}

interface OpenFile {
  domain: ProjectDomain;
  path: string;
  catalog: Catalog;
}

function filesOf(project: Project, options: RewordOptions): Omit<OpenFile, 'catalog'>[] {
  return withoutLinks(
    project.select(options).flatMap((domain) => {
      const selection = { domains: [domain.name] };
      const catalogs = project.catalogs(selection).map(({ path }) => path);
      return [...project.templates(selection), ...catalogs].map((path) => ({ domain, path }));
    }),
  );
}

/** The files of the domains that have the message, in its old wording or in its new one. */
function filesWithMessage(files: readonly OpenFile[], wording: NewWording): OpenFile[] {
  const { from, to, msgctxt } = wording;
  const domainsWhere = (test: (catalog: Catalog) => boolean): Set<ProjectDomain> =>
    new Set(files.filter(({ catalog }) => test(catalog)).map(({ domain }) => domain));
  const withOld = domainsWhere((catalog) => findOldWording(catalog, wording) !== undefined);
  const inUse = domainsWhere((catalog) => catalog.has(from, msgctxt) || catalog.has(to, msgctxt));
  const found = files.filter(({ domain }) => withOld.has(domain) && inUse.has(domain));
  if (found.length > 0) return found;

  const entries = files.flatMap(({ catalog }) => catalog.entries);
  const other = entries.find((entry) => entry.msgid === from && entry.msgctxt !== msgctxt);
  const place = msgctxt === undefined ? '' : ` in the context ${quoted(msgctxt)}`;
  let message = `there is no message ${quoted(from)}${place}`;
  if (withOld.size > 0) {
    message = `${quoted(from)} is obsolete, and there is no message ${quoted(to)}${place} to take its translations`;
  } else if (other?.msgctxt !== undefined) {
    message += `; give --context for the one in the context ${quoted(other.msgctxt)}`;
  } else if (other) message += '; it has no context';
  else {
    const msgids = new Set(entries.map(({ msgid }) => msgid).filter((msgid) => msgid !== to));
    const isDone = inUse.size > 0 ? `; ${quoted(to)} is there already` : '';
    message += didYouMean(from, [...msgids]) || isDone;
  }
  return fail('reword-unknown-message', message);
}

/** An included file may serve other projects, so it is not ours to reword. */
function refuseIncluded(project: Project, files: readonly OpenFile[], wording: NewWording): void {
  const seen = new Set(files.map(({ path }) => realPathOf(path)));
  const onFiles = (paths: string[]): void => {
    for (const file of paths.filter((path) => isFile(path) && !seen.has(realPathOf(path)))) {
      seen.add(realPathOf(file));
      if (!readPo(file).get(wording.from, wording.msgctxt)?.translated) continue;
      const message = `${quoted(wording.from)} is translated in this included file, which reword does not change`;
      fail('reword-refused', message, { file });
    }
  };
  for (const { domain, path, catalog } of files) {
    if (catalog.directives.length === 0) continue;
    resolveCatalog(project, domain, readPo(path), { references: false, tolerant: true, onFiles });
  }
}

/** A `{id:…}` that names the old wording would name nothing. */
function refuseBrokenReferences(project: Project, file: OpenFile, data: Uint8Array): void {
  const { domain, path } = file;
  const countUnknown = (catalog: Catalog): number =>
    resolveCatalog(project, domain, catalog, { tolerant: true }).diagnostics.filter(
      ({ code }) => code === 'reference-unknown',
    ).length;
  if (countReferences(file.catalog) === 0) return;
  if (countUnknown(parsePo(data, { filename: path })) <= countUnknown(readPo(path))) return;
  const message = 'a translation names the old msgid in `{id:…}`: change that reference first';
  fail('reword-refused', message, { file: path });
}

/**
 * Changes a msgid in the template and in every language, and marks no translation fuzzy. It
 * works before or after the `extract` that follows the edit of the source, and edits no source file.
 *
 * @throws A `LexipoError` if there is no such message, the placeholders differ, the new text has
 * translations of its own, or a write fails. Without `onDiagnostic` it also throws for a file that
 * cannot be read. After any error no file has changed.
 * @example
 * rewordProject(loadProject(), 'Recieve mail', 'Receive mail');
 */
export function rewordProject(
  project: Project,
  from: string,
  to: string,
  options: RewordOptions = {},
): RewordedFile[] {
  const wording = { from, to, msgctxt: options.context, plural: options.plural };
  if ([from, to, options.plural].includes('')) fail('usage', 'a msgid cannot be empty');
  if (from === to && options.plural === undefined) fail('usage', 'the two texts are the same');
  return redoIfChanged(() => {
    const log = new Log(options);
    const wanted = filesOf(project, options);
    return withFileLocks(options.dryRun ? [] : wanted.map(({ path }) => path), () => {
      const open = log.each('reading', wanted, (file) => {
        return { ...file, catalog: refuseDuplicates(readPo(file.path)) };
      });
      if (log.errorCount > 0) return log.finish([]);
      const files = filesWithMessage(open, wording);
      refuseIncluded(project, files, wording);
      const writes: FileContent[] = [];
      const reworded: RewordedFile[] = [];
      for (const file of files) {
        const { domain, path, catalog } = file;
        const entry = inFile(path, () => rewordMessage(catalog, wording, checkOptionsOf(domain)));
        if (!entry) continue;
        const data = encodePo(catalog, { width: domain.settings.width });
        refuseBrokenReferences(project, file, data);
        writes.push({ path, data });
        reworded.push({ path, translated: entry.translated && !entry.fuzzy && !entry.obsolete });
      }
      if (!options.dryRun) writeFilesAtomic(writes);
      return reworded;
    });
  });
}

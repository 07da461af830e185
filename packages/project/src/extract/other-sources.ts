// Messages that no scanner finds: those of other tools' templates among the `sources`, and the texts
// under `keep`. They join the scanned messages, and from there on are treated like them.
import { extname } from 'node:path';
import type { LanguageTraits, Scope } from '@lexipo/extract';
import { fileOf } from '@lexipo/extract/internal';
import { fail } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { portablePath, realPathOf } from '../paths.js';
import type { Project } from '../project.js';
import { readPo } from '../read.js';
import type { DomainScan } from '../sources/scan.js';

/** A template's messages keep its references, comments and flags. */
export const POT_TRAITS: LanguageTraits = { name: 'pot', extensions: [], followsGnu: true };

const topFolderOf = (file: string): string => file.slice(0, file.indexOf('/') + 1);

/** Returns the files that the template's references name. */
function addTemplate(path: string, domain: ProjectDomain, scan: DomainScan, log: Log): string[] {
  const template = readPo(path);
  if (template.items.length === 0) {
    const message = 'this source is empty; run the tool that writes it';
    fail('project-no-template', message, { file: path });
  }
  const file = portablePath(scan.referenceRoot, path);
  const messages = template.entries
    .filter(({ obsolete }) => !obsolete)
    .map(({ msgid, msgctxt, msgidPlural, references, flags, extractedComments, location }) => ({
      msgid,
      msgctxt,
      msgidPlural,
      domain: domain.name,
      line: location.line ?? 0,
      verbatim: true,
      // Without any reference, the entry would pass for one that a person added, and never retire.
      references: references.length > 0 ? references : [file],
      flags: flags.filter((flag) => flag !== 'fuzzy'),
      comments: extractedComments.length > 0 ? extractedComments : undefined,
    }));
  const scanned = { file, kind: POT_TRAITS.name, messages, diagnostics: [] };
  log.report(scan.sources.add(scanned).diagnostics, domain);
  return messages.flatMap(({ references }) => references.map(fileOf));
}

function addKept(project: Project, domain: ProjectDomain, scan: DomainScan, log: Log): void {
  const messages = (domain.settings.keep ?? []).map((text) => ({
    ...(typeof text === 'string' ? { msgid: text } : text),
    domain: domain.name,
    line: 0,
    verbatim: true,
  }));
  // The configuration counts as scanned even if `keep` is empty, so that its last text can retire.
  const file = portablePath(scan.referenceRoot, project.configPath);
  const { diagnostics } = scan.sources.add({ file, kind: 'keep', messages, diagnostics: [] });
  log.report(diagnostics, domain);
}

/** Adds these messages to a scan, and returns which references the run then replaces. */
export function addOtherSources(
  project: Project,
  domain: ProjectDomain,
  scan: DomainScan,
  log: Log,
): Scope {
  const own = domain.pot && realPathOf(project.path(domain.pot));
  if (scan.templates.some((path) => realPathOf(path) === own)) {
    const message =
      '`extract` writes this template, so it cannot be a source too; give it another name';
    fail('config-bad-value', message, project.locate('domains', domain.name, 'pot'));
  }
  const files = new Set(scan.templates.flatMap((path) => addTemplate(path, domain, scan, log)));
  addKept(project, domain, scan, log);
  if (scan.templates.length === 0) return scan.sources.scope();
  // Another tool's template no longer names a file that was deleted or lost its last message. So
  // references may be dropped for all files with the extensions that it names, and for files that
  // are gone from its folders.
  const extensions = new Set([...files].map((file) => extname(file)).filter(Boolean));
  const folders = new Set([...files].map(topFolderOf));
  const { hasFile } = scan.sources.scope();
  const isGone = (file: string): boolean =>
    (files.size === 0 || folders.has(topFolderOf(file))) &&
    extname(file) !== '' &&
    !hasFile?.(file);
  return scan.sources.scope(
    true,
    (file) => files.has(file) || extensions.has(extname(file)) || isGone(file),
  );
}

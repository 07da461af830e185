// Marked code that no domain scans: its texts would never reach a translator.

import { posix } from 'node:path';
import { parsePo } from '@lexipo/core';
import type { FoundMessage, Language } from '@lexipo/extract';
import { fileHasMarkers } from '@lexipo/extract/internal';
import { type ProcessOptions, scanFile } from '@lexipo/extract/node';
import { type Diagnostic, quoted } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { CONFIG_NAME } from '../config/parse.js';
import type { Project } from '../project.js';
import { unlessFaulty } from '../unless-faulty.js';
import { isBundle, isInExamples, OwnCode } from './own-code.js';
import { possibleLanguages } from './passed-over.js';
import { exclusionOf } from './path-pattern.js';
import type { ProjectScanner } from './scan.js';
import { keywordsOfAllPresets, scanOptionsOf } from './settings.js';
import { SourceSet } from './source-set.js';

/** The msgids that translators have already, by whatever tool. */
function knownMsgids(project: Project): Set<string> {
  const paths = project.domains.flatMap(({ name }) => {
    const selection = { domains: [name] };
    return project.templates(selection)[0] ?? project.catalogs(selection)[0]?.path ?? [];
  });
  const catalogs = paths.flatMap(
    (path) => unlessFaulty(() => parsePo(readBytes(path), { tolerant: true })) ?? [],
  );
  const entries = catalogs.flatMap(({ entries }) => entries).filter(({ obsolete }) => !obsolete);
  return new Set(entries.map(({ msgid }) => msgid));
}

/** The program's files that no domain takes or excludes, and that are not another project's. */
function candidatesOf(project: Project, { tree }: ProjectScanner): string[] {
  const all = tree.filesUnder('.');
  const sets = project.domains.map((domain) => new SourceSet(project, domain, tree));
  const scanned = new Set(sets.flatMap((set) => set.list().files.map(({ path }) => path)));
  const excluded = project.domains
    .flatMap(({ settings }) => settings.exclude ?? [])
    .map((text) => exclusionOf(project.root, text));
  const otherProjects = all
    .filter((path) => path.endsWith(`/${CONFIG_NAME}`))
    .map((path) => `${posix.dirname(path)}/`);
  const own = new OwnCode(project.root);
  return all.filter(
    (path) =>
      !scanned.has(path) &&
      own.has(path) &&
      !isInExamples(path) &&
      !excluded.some(({ matches }) => matches(path)) &&
      !otherProjects.some((folder) => path.startsWith(folder)),
  );
}

/** The ways in which the project's domains would scan a file. Without a preset, any may fit. */
function optionSetsOf({ domains }: Project): ProcessOptions[] {
  const sets = domains.map(({ settings }) => {
    const options = scanOptionsOf(settings);
    return settings.preset ? options : { ...options, keywordsByLanguage: keywordsOfAllPresets() };
  });
  return [...new Map(sets.map((options) => [JSON.stringify(options), options])).values()];
}

function messagesIn(path: string, language: Language, options: ProcessOptions): FoundMessage[] {
  if (language.hasMarkers && !fileHasMarkers(path, language, options)) return [];
  const text = unlessFaulty(() => new TextDecoder().decode(readBytes(path)));
  if (text === undefined || isBundle(text)) return [];
  const { messages } = scanFile(path, { ...options, kind: language.name });
  return messages.filter(({ domain }) => domain !== options.omittedDomain);
}

/** One warning for each top folder with messages that no domain scans and no template has. */
export function unscannedMarkedFiles(project: Project, scanner: ProjectScanner): Diagnostic[] {
  const optionSets = unlessFaulty(() => optionSetsOf(project)) ?? [];
  const warnings = new Map<string, Diagnostic>();
  let known: Set<string> | undefined;
  const isUnknown = ({ msgid, otherSpelling }: FoundMessage): boolean => {
    known ??= knownMsgids(project);
    return !known.has(msgid) && !known.has(otherSpelling?.msgid ?? msgid);
  };
  for (const path of unlessFaulty(() => candidatesOf(project, scanner)) ?? []) {
    const top = path.includes('/') ? path.slice(0, path.indexOf('/')) : '.';
    if (warnings.has(top)) continue;
    const file = project.path(path);
    for (const language of possibleLanguages(file)) {
      const found = optionSets.flatMap((each) => messagesIn(file, language, each)).find(isUnknown);
      if (!found) continue;
      const message = `${quoted(found.msgid)} is marked, but no domain scans this file; add it or its folder to "sources" (and ${language.name} to "scanners", if need be), or to "exclude"`;
      const place = { file, line: found.line || undefined };
      warnings.set(top, {
        code: 'project-source-left-out',
        severity: 'warning',
        message,
        ...place,
      });
      break;
    }
  }
  return [...warnings.values()];
}

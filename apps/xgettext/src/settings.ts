import { existsSync } from 'node:fs';
import { usageError } from '@lexipo/command-kit';
import { GNU_VERSIONS, type GnuVersion, parseGnuVersion } from '@lexipo/core';
import {
  type Language,
  type LocationStyle,
  parseKeyword,
  perlLanguage,
  scanTemplate,
  templateLanguage,
} from '@lexipo/extract';
import { BUILT_IN_LANGUAGES, type ExtractorOptions, WEB_LANGUAGES } from '@lexipo/extract/node';
import { ContextRules } from '@lexipo/translator';
import { readDomainConfig } from '@lexipo/translator/node';
import { createCodec, type DiagnosticHandler, inFile, quoted } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import type { CommandLine, Flags } from './flags.js';
import type { CommandName } from './help.js';
import { isDirectory } from './sources.js';

export interface Settings {
  options: ExtractorOptions;
  /** The first one takes a file that is selected but has the extension of none. */
  languages: readonly Language[];
  /** The files and directories on the command line. */
  paths: string[];
}

const LOCATION_STYLES: readonly LocationStyle[] = ['full', 'file', 'never'];

function languageNamed(text: string): Language {
  const wanted = text.toLowerCase();
  const names = BUILT_IN_LANGUAGES.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  return (
    BUILT_IN_LANGUAGES.find(({ name, aliases }) => name === wanted || aliases?.includes(wanted)) ??
    usageError(`unknown language ${quoted(text)}: use one of ${names.join(', ')}`)
  );
}

function languagesOf(command: CommandName, flags: Flags): readonly Language[] {
  const { language, template, domain } = flags;
  if (template !== undefined) {
    scanTemplate('', { pattern: template });
    if (domain === undefined) usageError('templates name no domain: pass --domain');
    return [templateLanguage];
  }
  if (language !== undefined) return [languageNamed(language)];
  return command === 'xgettext-ts' ? WEB_LANGUAGES : [perlLanguage];
}

function gnuVersionOf(text: string | undefined): GnuVersion | undefined {
  if (text === undefined) return undefined;
  const known = GNU_VERSIONS.join(', ');
  return parseGnuVersion(text) ?? usageError(`--gnu-version takes ${known}, not ${quoted(text)}`);
}

function checkedDirectory(flag: string, path: string | undefined): string | undefined {
  if (path === undefined || isDirectory(path)) return path;
  return usageError(`${flag} needs a directory, and ${quoted(path)} is none`);
}

function locationsOf(style = 'full'): LocationStyle {
  const known = LOCATION_STYLES.find((name) => name === style);
  return known ?? usageError(`--add-location takes full, file or never, not ${quoted(style)}`);
}

/** An unknown charset is refused once, and not for every file. */
function checkedCharset(name: string | undefined): string | undefined {
  enableLegacyCharsets();
  if (name !== undefined) createCodec(name);
  return name;
}

function readRules(
  pairs: readonly string[],
  onDiagnostic: DiagnosticHandler,
): Map<string, ContextRules> {
  const rules = new Map<string, ContextRules>();
  for (const pair of pairs) {
    const [, domain = '', file = ''] =
      /^([^=]+)=(.+)$/s.exec(pair) ?? usageError(`--config needs DOMAIN=FILE, not ${quoted(pair)}`);
    const { contextRules } = readDomainConfig(file, { onDiagnostic });
    rules.set(
      domain,
      inFile(file, () => new ContextRules(contextRules)),
    );
  }
  return rules;
}

/** Checks the command line, and reads the configuration files that it names. */
export function readSettings(
  command: CommandName,
  { flags, operands }: CommandLine,
  onDiagnostic: DiagnosticHandler,
): Settings {
  const { config = [], keyword = [], domain } = flags;
  // The original's manual lets one --config take several pairs.
  const isPair = (operand: string): boolean =>
    config.length > 0 && /^[\w.-]+=./.test(operand) && !existsSync(operand);
  const options: ExtractorOptions = {
    lexicon: flags['output-dir'] || usageError('name the directory of the PO files: -p DIR'),
    pattern: flags.template,
    keepBlanks: flags['keep-blanks'],
    domain,
    keywords: keyword.filter((text) => text !== '').map(parseKeyword),
    defaultKeywords: !keyword.includes(''),
    commentTags: flags['add-comments']?.map((tag) => (tag === true ? '' : tag)),
    sourceCharset: checkedCharset(flags['from-code']),
    charset: checkedCharset(flags['to-code']),
    locations: locationsOf(flags['add-location']),
    relativeTo: checkedDirectory('--relative-to', flags['relative-to']),
    suggest: flags.suggest,
    width: flags.width,
    wrap: flags.wrap,
    gnuVersion: gnuVersionOf(flags['gnu-version']),
    includeDirectories: flags['include-dir'],
    root: checkedDirectory('--root', flags.root),
    contextRules: readRules([...config, ...operands.filter(isPair)], onDiagnostic),
    onDiagnostic,
  };
  const paths = operands.filter((operand) => !isPair(operand));
  return { options, languages: languagesOf(command, flags), paths };
}

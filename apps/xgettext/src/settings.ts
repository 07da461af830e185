import { existsSync } from 'node:fs';
import { usageError } from '@lexipo/command-kit';
import { type LocationStyle, parseKeyword, type SourceKind, scanTemplate } from '@lexipo/extract';
import type { ExtractorOptions } from '@lexipo/extract/node';
import { ContextRules } from '@lexipo/translator';
import { readDomainConfig } from '@lexipo/translator/node';
import { createCodec, type DiagnosticHandler, inFile, quoted } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import type { CommandLine, Flags } from './flags.js';
import type { CommandName } from './help.js';

export interface Settings {
  options: ExtractorOptions & { kind: SourceKind };
  /** The files and directories on the command line. */
  paths: string[];
}

const LOCATION_STYLES: readonly LocationStyle[] = ['full', 'file', 'never'];

function kindOf(command: CommandName, { language, template, domain }: Flags): SourceKind {
  if (template !== undefined) {
    scanTemplate('', { pattern: template });
    if (domain === undefined) usageError('templates name no domain: pass --domain');
    return 'template';
  }
  if (language === undefined) return command === 'xgettext-ts' ? 'js' : 'perl';
  if (/^perl$/i.test(language)) return 'perl';
  if (/^(?:javascript|typescript|[jt]sx?)$/i.test(language)) return 'js';
  return usageError(`unknown language ${quoted(language)}: use perl, javascript or typescript`);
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
  const options: Settings['options'] = {
    lexicon: flags['output-dir'] || usageError('name the directory of the PO files: -p DIR'),
    kind: kindOf(command, flags),
    pattern: flags.template,
    domain,
    keywords: keyword.filter((text) => text !== '').map(parseKeyword),
    defaultKeywords: !keyword.includes(''),
    commentTags: flags['add-comments']?.map((tag) => (tag === true ? '' : tag)),
    sourceCharset: checkedCharset(flags['from-code']),
    charset: checkedCharset(flags['to-code']),
    locations: locationsOf(flags['add-location']),
    suggest: flags.suggest,
    contextRules: readRules([...config, ...operands.filter(isPair)], onDiagnostic),
    onDiagnostic,
  };
  return { options, paths: operands.filter((operand) => !isPair(operand)) };
}

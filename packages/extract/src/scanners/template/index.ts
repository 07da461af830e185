import { fail, isError, quoted } from '@lexipo/utils';
import type { JinjaSettings } from '../../languages/jinja/settings.js';
import { anyName, Findings } from '../findings.js';
import { keywordTable } from '../keywords.js';
import type { FoundMessage, ScanOptions, ScanResult } from '../scanner.js';
import { TemplateScan } from './scan.js';

/** `TT1-name` or `TT2-name`, or a function that finds the messages of another template language. */
export type TemplatePattern =
  string | ((source: string, options: ScanOptions) => FoundMessage[] | ScanResult);

/** What `scanTemplate` takes beside the text. */
export interface TemplateScanOptions extends ScanOptions {
  /** The default is `TT2-loc`. */
  pattern?: TemplatePattern;
  /** Does not squeeze the blanks of a filter's text, as before Log::Report::Template 1.03. */
  keepBlanks?: boolean;
  /** For Jinja's templates only. */
  jinja?: JinjaSettings;
}

const LOWER_CASE_KEYWORD = /\b(?:end|End)(?:\s*;|\s*[-=~+]?%|[ \t]*$)|\[%[-=~+]?\s*tags\s/m;

function scanToolkit(source: string, pattern: string, options: TemplateScanOptions): ScanResult {
  const [, version, name = ''] =
    /^TT([12])-([a-zA-Z_]\w*)$/.exec(pattern) ??
    fail(
      'template-pattern',
      `unknown template pattern ${quoted(pattern)}: use one like TT2-loc or TT1-loc`,
    );
  const markers = keywordTable([{ name, msgid: 0 }], { keywords: options.keywords });
  // Directories of templates also hold styles and scripts, where `[%` means nothing.
  if (!anyName(markers.keys()).test(source)) return { messages: [], diagnostics: [] };

  const { keepBlanks = false } = options;
  const scan = (anyCase: boolean): ScanResult => {
    const findings = new Findings(source, options);
    const syntax = {
      version: version === '1' ? 1 : 2,
      name,
      markers,
      anyCase,
      keepBlanks,
    } as const;
    return findings.collect(() => new TemplateScan(findings, syntax, options.domain).run());
  };
  // Whether a site uses ANYCASE is not in its templates, but only then does each `end` pair up.
  const lenient = LOWER_CASE_KEYWORD.test(source) ? scan(true) : undefined;
  return lenient && !lenient.diagnostics.some(isError) ? lenient : scan(false);
}

/**
 * Finds the messages in a template. A fault in it is a diagnostic of the result.
 *
 * @throws LexipoError `template-pattern` for an unknown pattern.
 * @example
 * scanTemplate('[% loc("Open") %]', { domain: 'shop' }).messages[0].msgid; // 'Open'
 */
export function scanTemplate(source: string, options: TemplateScanOptions = {}): ScanResult {
  const { pattern = 'TT2-loc', domain } = options;
  if (typeof pattern === 'string') return scanToolkit(source, pattern, options);
  const found = pattern(source, options);
  const { messages, diagnostics } = Array.isArray(found)
    ? { messages: found, diagnostics: [] }
    : found;
  const inDomain = (message: FoundMessage): FoundMessage => ({
    ...message,
    domain: message.domain ?? domain,
  });
  return { messages: messages.map(inDomain), diagnostics };
}

/** Whether a text seems to be a template that uses the function of the pattern, or a keyword. */
export function templateHasMarkers(source: string, options: TemplateScanOptions): boolean {
  const { pattern = 'TT2-loc', keywords = [] } = options;
  const names = keywords.map(({ name }) => name);
  if (typeof pattern === 'string') names.push(pattern.replace(/^TT[12]-/, ''));
  return /\[%|%%/.test(source) && anyName(names).test(source);
}

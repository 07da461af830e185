import { type Diagnostic, fail, LexipoError, LineIndex } from '@lexipo/utils';
import type { ParserOptions } from 'oxc-parser';
import { indexOfConflict, refuseConflict } from '../scanners/conflict.js';
import { findMessages } from '../scanners/javascript/find-messages.js';
import {
  builtInKeywords,
  markerNames,
  mayCallMarker,
  mayNameDomain,
} from '../scanners/javascript/markers.js';
import { findDeepNesting } from '../scanners/javascript/nesting.js';
import { treeOfCalls, wholeTree } from '../scanners/javascript/tree.js';
import { keywordTable } from '../scanners/keywords.js';
import type { ScanOptions, ScanResult } from '../scanners/scanner.js';
import { type OxcResult, parserSurvives, parseWithOxc } from './oxc.js';

type Dialect = Pick<ParserOptions, 'lang' | 'sourceType'>;

/** The ways to read a file, the likeliest first. The errors of the first are the ones reported. */
function dialectsOf(filename = ''): Dialect[] {
  let languages: Dialect['lang'][] = ['tsx', 'ts'];
  if (/\.d\.[cm]?ts$/i.test(filename)) languages = ['dts'];
  else if (/\.[cm]?ts$/i.test(filename)) languages = ['ts'];
  // JSX and type annotations are common in files that are named .js.
  else if (/\.[cm]?jsx?$/i.test(filename)) languages = ['jsx', 'tsx'];
  return languages.flatMap((lang): Dialect[] => [
    { lang, sourceType: 'unambiguous' },
    { lang, sourceType: 'commonjs' },
  ]);
}

function parse(lines: LineIndex): OxcResult {
  const deepAt = findDeepNesting(lines.text);
  let errors: Diagnostic[] | undefined;
  for (const dialect of dialectsOf(lines.file)) {
    const options: ParserOptions = { ...dialect, astType: 'js', preserveParens: false };
    if (deepAt !== undefined && !parserSurvives(lines.text, options)) {
      fail('js-too-deep', 'the code is nested too deeply to be parsed', lines.locate(deepAt));
    }
    const result = parseWithOxc(lines.text, options);
    const faults = result.errors.filter(({ severity }) => String(severity) === 'Error');
    if (faults.length === 0) return result;
    errors ??= faults.map(({ message, labels }) => ({
      code: 'js-syntax',
      severity: 'error',
      message,
      ...lines.locate(labels[0]?.start ?? 0),
    }));
  }
  const conflict = indexOfConflict(lines.text);
  if (conflict >= 0) refuseConflict(lines, conflict);
  throw new LexipoError(errors!);
}

/** Finds the messages in JavaScript, TypeScript or JSX. A source without a marker is not parsed. */
export function scanJavaScript(source: string, options: ScanOptions = {}): ScanResult {
  const table = keywordTable(builtInKeywords(), options);
  if (!mayCallMarker(source, table)) return { messages: [], diagnostics: [] };
  const lines = new LineIndex(source, options.filename);
  try {
    const { program: json, comments } = parse(lines);
    const program = mayNameDomain(source, table)
      ? wholeTree(json)
      : treeOfCalls(json, markerNames(table));
    return findMessages({ program, comments }, lines, table, options);
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    return { messages: [], diagnostics: [...error.diagnostics] };
  }
}

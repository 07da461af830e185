import { type Diagnostic, fail, LexipoError, type LineIndex, type Location } from '@lexipo/utils';
import type { ParserOptions } from 'oxc-parser';
import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import { findDeepNesting } from '../../scanners/javascript/nesting.js';
import type { ScanResult } from '../../scanners/scanner.js';
import { type OxcResult, parserSurvives, parseWithOxc } from '../oxc.js';

type Dialect = Pick<ParserOptions, 'lang' | 'sourceType'>;

/** An `@` after `(`, `,` or a comment. Only oxc's larger tree has the decorators of parameters. */
const PARAMETER_DECORATOR = /@(?<=(?:[(,]|\*\/|\/\/.{0,200}[\r\n])\s{0,200}@)/;

/** The ways to read a file, the likeliest first. The errors of the first are the ones reported. */
function dialectsOf(filename: string): Dialect[] {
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

/**
 * Parses code in the dialect of a file's name, or of an extension such as `.ts`.
 *
 * @throws LexipoError `js-syntax` or `js-too-deep`, at the place that `locate` gives.
 */
export function parseCode(
  code: string,
  filename: string,
  locate: (offset: number) => Location,
): OxcResult {
  const deepAt = findDeepNesting(code);
  const astType = PARAMETER_DECORATOR.test(code) ? 'ts' : 'js';
  let errors: Diagnostic[] | undefined;
  for (const dialect of dialectsOf(filename)) {
    const options: ParserOptions = { ...dialect, astType, preserveParens: false };
    if (deepAt !== undefined && !parserSurvives(code, options)) {
      fail('js-too-deep', 'the code is nested too deeply to be parsed', locate(deepAt));
    }
    const result = parseWithOxc(code, options);
    const faults = result.errors.filter(({ severity }) => String(severity) === 'Error');
    if (faults.length === 0) return result;
    errors ??= faults.map(({ message, labels }) => ({
      code: 'js-syntax',
      severity: 'error',
      message,
      ...locate(labels[0]?.start ?? 0),
    }));
  }
  throw new LexipoError(errors ?? []);
}

/** Runs a scan, whose `LexipoError` becomes the result. A git conflict is named as the cause. */
export function reportingErrors(lines: LineIndex, scan: () => ScanResult): ScanResult {
  try {
    return scan();
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const conflict = indexOfConflict(lines.text);
    return conflict < 0 || error.code === 'source-conflict-marker'
      ? { messages: [], diagnostics: [...error.diagnostics] }
      : reportingErrors(lines, () => refuseConflict(lines, conflict));
  }
}

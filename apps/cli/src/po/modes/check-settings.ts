import { oneOf, usageError } from '@lexipo/command-kit';
import { CHECK_CODES, type CheckOptions } from '@lexipo/core';
import { nearest, quoted } from '@lexipo/utils';
import type { Flags } from '../flags.js';

/** What the flags ask of `--check`. */
export interface CheckSettings extends CheckOptions {
  minTranslated: number | undefined;
  printsAnnotations: boolean;
}

/**
 * Refuses a mistyped `check-…` code. Other codes are not listed here, so any well-formed one
 * passes.
 */
function refuseMistypedCode(code: string): void {
  const known: readonly string[] = CHECK_CODES;
  if (known.includes(code)) return;
  const isMeantAsOurs = code.startsWith('check-') || known.includes(`check-${code}`);
  if (!isMeantAsOurs && /^[a-z]+(?:-[a-z]+)+$/.test(code)) return;
  const guess = nearest(code.replace(/^(?:check-)?/, 'check-'), known);
  usageError(`--ignore: ${quoted(code)} is not a code${guess ? `; did you mean ${guess}?` : ''}`);
}

function parsePercent(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (percent <= 100) return percent;
  return usageError(`--min-translated takes a number from 0 to 100, not ${quoted(text)}`);
}

/** Throws `usage` for a value that makes no sense. */
export function checkSettingsOf(flags: Flags): CheckSettings {
  const percent = flags['min-translated'];
  const reporter = oneOf('reporter', flags.reporter, ['text', 'github']);
  if (reporter === 'github' && flags.json) usageError('give --json or --reporter github, not both');
  const ignored = (flags.ignore ?? []).flatMap((list) =>
    list.split(',').map((code) => code.trim()),
  );
  for (const code of ignored) refuseMistypedCode(code);
  return {
    useFuzzy: flags['use-fuzzy'],
    severities: Object.fromEntries(ignored.map((code) => [code, 'off'])),
    minTranslated: percent === undefined ? undefined : parsePercent(percent),
    printsAnnotations: reporter === 'github',
  };
}

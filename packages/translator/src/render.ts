import type { Diagnostic, DiagnosticHandler } from '@lexipo/utils';
import { parseContext } from './context/settings.js';
import { removeTags } from './context/tags.js';
import type { Domain, DomainConfig } from './domain.js';
import type { Formatter } from './format/options.js';
import { sprinti } from './format/sprinti.js';
import { sprintp } from './format/sprintp.js';
import { byContext, lookUp } from './look-up.js';
import type { MessageParts } from './message.js';
import type { LocaleTable } from './translator.js';
import { attempt } from './warn.js';

export const formatterOf = ({ formatter = 'PRINTI' }: DomainConfig): Formatter =>
  formatter === 'PRINTI' ? sprinti : formatter === 'PRINTP' ? sprintp : formatter;

/** Translates one message and fills it in. Whatever goes wrong, this gives a text. */
export function render(
  domain: Domain,
  locale: string,
  tables: readonly LocaleTable[],
  { msgid, plural, count: counted, msgctxt, values, interpolate }: MessageParts,
): string {
  const { settings } = domain;
  const { contextRules } = settings;
  const report: DiagnosticHandler = (diagnostic) =>
    settings.onDiagnostic({ ...diagnostic, message: `${diagnostic.message} in "${msgid}"` });
  const _count = Array.isArray(counted) ? counted.length : counted;
  const count = Number(_count ?? 1);
  const tags = new Set<string>();
  const untagged = (text: string): string =>
    contextRules || interpolate ? removeTags(text, tags) : text;
  const one = untagged(`${msgid ?? ''}`);
  const many = untagged(plural ?? one);
  const _context = { ...domain.defaultContext(), ...parseContext(values?._context) };
  const asGiven = (): (string | undefined)[] => [msgctxt];
  const msgctxts =
    contextRules && msgctxt === undefined && (tags.size || values?._context)
      ? byContext(contextRules, [...tags], _context, report)
      : asGiven;
  // Other extractors leave the tags in the msgid, and an exact match always comes first.
  const translation =
    (tags.size && lookUp(tables, msgid, count, asGiven)) || lookUp(tables, one, count, msgctxts);
  const source = Math.abs(count) === 1 ? one : many;
  if (!interpolate) return translation ?? source;

  const format = formatterOf(settings);
  const named = { ..._context, _count, ...values, _context };
  const fillIn = (template: string): [text: string, faults: Diagnostic[]] => {
    const faults: Diagnostic[] = [];
    const onDiagnostic: DiagnosticHandler = (fault) => faults.push(fault);
    // In V8, a spread with further keys takes several times as long.
    const options = Object.assign({}, settings, { locale, onDiagnostic });
    const text = attempt(() => format(template, named, options), onDiagnostic, 'format-failed');
    return [text ?? template, faults];
  };
  const [text, faults] = fillIn(translation ?? source);
  for (const fault of faults) report(fault);
  if (!translation || !faults.length) return text;
  // The translation is to blame only if the original does better with the same values.
  const [original, originalFaults] = fillIn(source);
  return originalFaults.length < faults.length ? original : text;
}

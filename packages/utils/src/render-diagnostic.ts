import { type Diagnostic, formatLocation, type Location } from './diagnostic.js';

/** How {@link renderDiagnostic} writes. */
export interface RenderOptions {
  /** Whether the severity is coloured for a terminal. */
  color?: boolean;
}

const COLORS = { error: 31, warning: 33, info: 36, note: 36 };
const EXCERPT_WIDTH = 120;
// Controls could drive the terminal, and direction overrides could reorder the message.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/**
 * Makes text from a user's file safe to print on a terminal.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) => {
    const code = char.charCodeAt(0);
    const isByte = code < 0x100 || (code >= 0xdc80 && code <= 0xdcff);
    const hex = (isByte ? code & 0xff : code).toString(16).padStart(2, '0');
    return NAMED_ESCAPES[char] ?? (isByte ? `\\x${hex}` : `\\u${hex}`);
  });
}

/**
 * Text in quotes for use in a message, shortened if it is long.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}

function excerpt({ sourceLine, column }: Location): string[] {
  if (sourceLine === undefined) return [];
  const caret = (column ?? 1) - 1;
  const start = caret < EXCERPT_WIDTH ? 0 : caret - EXCERPT_WIDTH / 2;
  const show = (from: number, to: number): string =>
    printable(sourceLine.slice(from, to).replaceAll('\t', ' '));
  const before = (start > 0 ? '…' : '') + show(start, caret);
  const end = start + EXCERPT_WIDTH;
  const text = before + show(caret, end) + (end < sourceLine.length ? '…' : '');
  return column === undefined ? [`  ${text}`] : [`  ${text}`, `  ${' '.repeat(before.length)}^`];
}

/**
 * `file:line:col: severity: message [code]`, then the line with a caret, then any notes.
 *
 * @example
 * for (const found of catalog.diagnostics) console.error(renderDiagnostic(found));
 */
export function renderDiagnostic(diagnostic: Diagnostic, { color }: RenderOptions = {}): string {
  const block = (label: keyof typeof COLORS, at: Location, message: string): string[] => {
    const where = printable(formatLocation(at));
    const painted = color ? `\x1b[${COLORS[label]}m${label}\x1b[0m` : label;
    return [`${where && `${where}: `}${painted}: ${printable(message)}`, ...excerpt(at)];
  };
  return [
    ...block(diagnostic.severity, diagnostic, `${diagnostic.message} [${diagnostic.code}]`),
    ...(diagnostic.notes ?? []).flatMap((note) => block('note', note, note.message)),
  ].join('\n');
}

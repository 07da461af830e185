import { printable } from '@lexipo/utils';
import type { Statistics } from '../model/catalog.js';
import type { CatalogDiff, MessageChange, MessageState } from './diff.js';
import { diffWords, type WordChange } from './word-diff.js';

/** The differences in one file, with the name to show for it. */
export interface FileDiff extends CatalogDiff {
  file: string;
}

/** How {@link renderDiff} writes. */
export interface RenderDiffOptions {
  /** `text` by default. `markdown` is a table for a pull request. */
  format?: 'text' | 'markdown';
  /** Marks words with a terminal's colours instead of `[-old-]{+new+}`. */
  color?: boolean;
}

/** One string of a message, with the words that differ marked. */
interface Line {
  label: string;
  words: WordChange[];
}

/** What is shown of one change, in either format. */
interface Row {
  kind: string;
  source: Line[];
  translation: Line[];
  note: string;
}

function lineOf(label: string, before: string | undefined, after: string | undefined): Line[] {
  if (before === undefined && after === undefined) return [];
  return [{ label, words: diffWords(before ?? '', after ?? '') }];
}

function translationLines(before: MessageState, after: MessageState): Line[] {
  const count = Math.max(before.msgstr.length, after.msgstr.length);
  const isFirstText = before.msgstr.every((form) => form === '');
  const lines = Array.from({ length: count }, (_, index) => {
    const old = (isFirstText ? after : before).msgstr[index];
    return lineOf(count > 1 ? `[${index}] ` : '', old, after.msgstr[index]);
  });
  return lines.flat().filter(({ words }) => words.length > 0);
}

function noteOf({ kind, before, after }: MessageChange): string {
  if (kind === 'fuzzy' || kind === 'reviewed' || !after) return '';
  if (after.fuzzy) return 'fuzzy';
  if (after.msgstr.every((form) => form === '')) return kind === 'changed' ? 'now empty' : '';
  return before?.fuzzy ? 'no longer fuzzy' : '';
}

function rowOf(change: MessageChange): Row | undefined {
  const before = change.before ?? change.after;
  if (!before) return undefined;
  const after = change.after ?? before;
  return {
    kind: change.kind,
    source: [
      ...lineOf('context ', before.msgctxt, after.msgctxt),
      ...lineOf('', before.msgid, after.msgid),
      ...lineOf('plural ', before.msgidPlural, after.msgidPlural),
    ],
    translation: translationLines(before, after),
    note: noteOf(change),
  };
}

function rowsOf({ header, changes }: CatalogDiff): Row[] {
  const headerRows = header.map(({ name, before, after }) => ({
    kind: 'header',
    source: lineOf('', name, name),
    translation: lineOf('', before, after),
    note: '',
  }));
  return [...headerRows, ...changes.flatMap((change) => rowOf(change) ?? [])];
}

function progressOf({ file, before, after }: FileDiff): string {
  if (/\.pot$/i.test(file)) return `messages ${before.total} → ${after.total}`;
  const share = ({ translated, total }: Statistics): string =>
    `${translated}/${total} (${total === 0 ? 0 : Math.floor((translated * 100) / total)}%)`;
  const fuzzy = before.fuzzy + after.fuzzy > 0 ? `, fuzzy ${before.fuzzy} → ${after.fuzzy}` : '';
  return `translated ${share(before)} → ${share(after)}${fuzzy}`;
}

/** A file's changes, without those that an earlier file has shown. */
interface Section extends FileDiff {
  repeats: number;
}

/** An update adds and retires the same messages in every language, and once is enough to read. */
function withoutRepeats(diffs: readonly FileDiff[]): Section[] {
  const shown = new Set<string>();
  return diffs.map((diff) => {
    const changes = diff.changes.filter(({ kind, before, after }) => {
      const isBlank = after?.msgstr.every((form) => form === '');
      if (kind !== 'retired' && !(kind === 'added' && isBlank)) return true;
      const { msgctxt, msgid } = after ?? before ?? {};
      const key = JSON.stringify([kind, msgctxt, msgid]);
      const isNew = !shown.has(key);
      shown.add(key);
      return isNew;
    });
    return { ...diff, changes, repeats: diff.changes.length - changes.length };
  });
}

const repeatsOf = ({ repeats }: Section): string =>
  `${repeats} ${repeats === 1 ? 'message' : 'messages'} added or retired as above`;

const STYLES = { bold: '1', dim: '2', red: '31', green: '32', yellow: '33' };
const COLORS: Record<string, keyof typeof STYLES> = {
  added: 'green',
  translated: 'green',
  reviewed: 'green',
  retired: 'red',
  removed: 'red',
};
const KIND_WIDTH = 12;

function renderText(diff: Section, color: boolean): string {
  const paint = (style: string, text: string): string =>
    color && text ? `\x1b[${style}m${text}\x1b[0m` : text;
  const showWord = ({ kind, text }: WordChange): string => {
    const safe = printable(text);
    if (kind === 'same') return safe;
    // Struck or underlined too, so that a changed space can be seen.
    if (color) return paint(kind === 'added' ? `${STYLES.green};4` : `${STYLES.red};9`, safe);
    return kind === 'added' ? `{+${safe}+}` : `[-${safe}-]`;
  };
  const showLine = ({ label, words }: Line): string =>
    `${paint(STYLES.dim, label)}"${words.map(showWord).join('')}"`;
  const rows = rowsOf(diff).map(({ kind, source, translation, note }) => {
    const lines = [
      ...source.map(showLine),
      ...translation.map((line) => `${paint(STYLES.dim, '→')} ${showLine(line)}`),
    ];
    const heading = paint(STYLES[COLORS[kind] ?? 'yellow'], kind.padEnd(KIND_WIDTH));
    const remark = note && paint(STYLES.yellow, ` (${note})`);
    return `  ${heading}${lines.join(`\n${' '.repeat(KIND_WIDTH + 2)}`)}${remark}\n`;
  });
  if (diff.repeats > 0) rows.push(`  ${paint(STYLES.dim, repeatsOf(diff))}\n`);
  return `${paint(STYLES.bold, printable(diff.file))}: ${progressOf(diff)}\n${rows.join('')}`;
}

/** Entities keep Markdown and HTML from acting, and `<code>` keeps @names and #1 from linking. */
function markdownText(text: string): string {
  const inert = printable(text).replace(
    /[!#$&*:<>@[\\\]_`|~]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
  return `<code>${inert}</code>`;
}

function renderMarkdown(diff: Section): string {
  const showWord = ({ kind, text }: WordChange): string => {
    if (kind === 'same') return markdownText(text);
    const tag = kind === 'added' ? 'ins' : 'del';
    return `<${tag}>${markdownText(text)}</${tag}>`;
  };
  const cell = (lines: readonly Line[]): string =>
    lines.map(({ label, words }) => label + words.map(showWord).join('')).join('<br>');
  const rows = rowsOf(diff).map(
    ({ kind, source, translation, note }) =>
      `| ${note ? `${kind} (${note})` : kind} | ${cell(source)} | ${cell(translation)} |\n`,
  );
  const head = '| Change | Message | Translation |\n| --- | --- | --- |\n';
  const repeats = diff.repeats > 0 ? `; ${repeatsOf(diff)}` : '';
  const table = rows.length > 0 ? `\n${head}${rows.join('')}` : '';
  return `### ${markdownText(diff.file)}\n\n${progressOf(diff)}${repeats}\n${table}`;
}

/** Whether a reviewer has anything to read in this diff. */
export function hasChanges({ header, changes }: CatalogDiff): boolean {
  return header.length > 0 || changes.length > 0;
}

/**
 * Writes diffs for people, as `po --diff` does. A file without changes shows nothing, and text
 * from the catalogs never acts as markup or as a terminal's commands. It does not throw.
 *
 * @example
 * ```ts
 * console.log(renderDiff([{ file: 'nl.po', ...diffCatalogs(before, after) }]));
 * ```
 */
export function renderDiff(diffs: readonly FileDiff[], options: RenderDiffOptions = {}): string {
  const { format = 'text', color = false } = options;
  return withoutRepeats(diffs.filter(hasChanges))
    .map((diff) => (format === 'markdown' ? renderMarkdown(diff) : renderText(diff, color)))
    .join('\n');
}

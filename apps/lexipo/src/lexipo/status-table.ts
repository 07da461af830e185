import type { LanguageStatus } from '@lexipo/project';
import { printable } from '@lexipo/utils';

const BAR_WIDTH = 20;
const GREEN = 32;
const YELLOW = 33;
const HEADINGS = ['domain', 'language', 'progress', 'messages', 'words', 'fuzzy'];
const FIRST_NUMBER_COLUMN = 3;

function bar({ messages, percent }: LanguageStatus, color: boolean): string {
  const cells = (count: number): number => Math.floor((count * BAR_WIDTH) / (messages.total || 1));
  const paint = (text: string, code: number): string =>
    color && text ? `\x1b[${code}m${text}\x1b[0m` : text;
  const done = cells(messages.translated);
  const begun = cells(messages.translated + messages.fuzzy);
  const filled = paint('█'.repeat(done), GREEN) + paint('▒'.repeat(begun - done), YELLOW);
  const share = messages.total === 0 ? '-' : `${percent}%`;
  return `${filled}${'░'.repeat(BAR_WIDTH - begun)} ${share.padStart(4)}`;
}

function cellsOf(status: LanguageStatus, color: boolean): string[] {
  const { domain, locale, messages, words } = status;
  const shares = [messages, words].map(({ translated, total }) => `${translated}/${total}`);
  return [printable(domain), printable(locale), bar(status, color), ...shares, `${messages.fuzzy}`];
}

const visibleLength = (cell: string): number => cell.replace(/\x1b\[\d+m/g, '').length;

export function textTable(languages: readonly LanguageStatus[], color: boolean): string {
  const rows = [HEADINGS, ...languages.map((status) => cellsOf(status, color))];
  const widths = HEADINGS.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, visibleLength(row[column] ?? '')), 0),
  );
  const align = (cell: string, column: number): string => {
    const padding = ' '.repeat((widths[column] ?? 0) - visibleLength(cell));
    return column < FIRST_NUMBER_COLUMN ? cell + padding : padding + cell;
  };
  return rows.map((row) => `${row.map(align).join('  ')}\n`).join('');
}

/** Text from a catalog must not become a link, a tag or a mention in a pull request. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~#$]/g, '\\$&').replaceAll('@', '@&#8203;');

export function markdownTable(languages: readonly LanguageStatus[]): string {
  const rules = HEADINGS.map((_, column) => (column < FIRST_NUMBER_COLUMN ? '---' : '--:'));
  const rows = languages.map((status) =>
    cellsOf(status, false).map((cell) => (/^[\w-]+$/.test(cell) ? cell : escapeMarkdown(cell))),
  );
  return [HEADINGS, rules, ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

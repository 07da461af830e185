import type { FoundMessage, ScanOptions } from '../../scanners/scanner.js';

/** WordPress looks for headers in the first 8 KiB of a file. */
const HEADER_LENGTH = 8192;

/** The headers that WordPress translates, after the two that start with `Plugin` or `Theme`. */
const COMMON_HEADERS = ['Description', 'Author', 'Author URI'];

function headerIn(start: string, name: string): string | undefined {
  const line = new RegExp(String.raw`^(?:[ \t]*<\?php)?[ \t/*#@]*${name}:([^\r\n]*)`, 'im');
  const value = line.exec(start)?.[1];
  return value?.replace(/(?:\*\/|\?>).*/s, '').trim() || undefined;
}

/** The messages in the comment at the top of a plugin, a theme, a page template or a pattern. */
export function messagesOfHeaders(
  source: string,
  path: string,
  options: ScanOptions,
): FoundMessage[] {
  const start = source.slice(0, HEADER_LENGTH).replace(/^\ufeff/, '');
  const domain = headerIn(start, 'Text Domain') ?? options.domain;
  const messages: FoundMessage[] = [];
  const add = (header: string, more: Pick<FoundMessage, 'comments' | 'msgctxt'>): void => {
    const msgid = headerIn(start, header);
    if (msgid !== undefined)
      messages.push({ msgid, ...more, domain, line: 0, verbatim: true, flags: [] });
  };

  const kind = path.endsWith('.css') ? 'Theme' : 'Plugin';
  if (headerIn(start, `${kind} Name`)) {
    for (const header of [`${kind} Name`, `${kind} URI`, ...COMMON_HEADERS]) {
      add(header, { comments: [`${header} of the ${kind.toLowerCase()}`] });
    }
  }
  if (kind === 'Theme') return messages;
  add('Template Name', { comments: ['Template Name of the theme'] });
  if (/(?:^|\/)patterns\//.test(path) && headerIn(start, 'Slug')) {
    add('Title', { msgctxt: 'Pattern title' });
    add('Description', { msgctxt: 'Pattern description' });
  }
  return messages;
}

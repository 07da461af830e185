import { isMultiByteCharset } from '@lexipo/utils';
import { includePathOf } from '../model/directive.js';
import { joinLineNumbers } from '../model/references.js';

/** GNU joins a line that ends in a backslash to the next, which would swallow a keyword. */
export function endCommentLine(line: string): string {
  return line.endsWith('\\') ? `${line} \n` : `${line}\n`;
}

/** A comment line for each line of text, so that no text can start an entry or a directive. */
export function layoutComments(mark: '#' | '#.', comments: readonly string[]): string {
  let lines = '';
  for (const comment of comments) {
    for (const text of comment.split(/\r\n?|\n/)) {
      const line = text === '' ? mark : `${mark} ${text}`;
      lines += endCommentLine(includePathOf(line) === undefined ? line : line.replace('$', '\\$'));
    }
  }
  return lines;
}

/** Printable ASCII that needs no tidying: nearly every reference. */
const PLAIN_REFERENCE = /^(?!\.\/)[!-9;-~]+(?::[1-9]\d*)?$/;
const LINE_NUMBER = /:(\d+)$/;

function spellReference(reference: string, isUnicode: boolean): string {
  const number = LINE_NUMBER.exec(reference);
  const file = reference
    .slice(0, number?.index)
    .replace(/^(?:\.\/)+/, '')
    .replace(/[\r\n]+/g, ' ');
  const line = number ? `:${number[1]}` : '';
  // Only Unicode has the isolates; in other charsets the spaces stay bare, as GNU 0.21 leaves them.
  if (!isUnicode || !/[ \t]/.test(file)) return file + line;
  return `\u2068${file.replace(/[\u2068\u2069]/g, '')}\u2069${line}`;
}

function tidyReferences(references: readonly string[], charset: string): string[] {
  const unpadded = joinLineNumbers(references).map((text) =>
    text.replace(/:0+(0|[1-9]\d*)$/, ':$1'),
  );
  return [...new Set(unpadded)]
    .map((reference) => spellReference(reference, /^(?:UTF-|GB18030)/.test(charset)))
    .filter((reference) => reference !== '');
}

/** GNU measures references in bytes, not in columns. */
function byteLength(text: string, charset: string): number {
  if (charset.startsWith('UTF-')) return new TextEncoder().encode(text).length;
  return isMultiByteCharset(charset) ? text.replace(/[^\0-\x7f]/g, '..').length : text.length;
}

export function layoutReferences(
  references: readonly string[],
  width: number,
  charset: string,
): string {
  if (references.length === 0) return '';
  const arePlain = references.every((reference) => PLAIN_REFERENCE.test(reference));
  if (arePlain && references.length === 1) return endCommentLine(`#: ${references[0]}`);
  let lines = '';
  let line = '#:';
  let column = line.length;
  for (const reference of arePlain ? new Set(references) : tidyReferences(references, charset)) {
    const length = 1 + (arePlain ? reference.length : byteLength(reference, charset));
    if (line !== '#:' && column + length > width) {
      lines += endCommentLine(line);
      line = '#:';
      column = line.length;
    }
    line += ` ${reference}`;
    column += length;
  }
  return line === '#:' ? '' : lines + endCommentLine(line);
}

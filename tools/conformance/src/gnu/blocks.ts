// PO text as GNU writes it, cut into entries without the help of our own parser.
import { basename, dirname, join } from 'node:path';

/**
 * The entries of a file that has a blank line between them, as Latin-1 so that any charset keeps
 * its bytes. Carriage returns go: we keep a file's line ends, GNU keeps them only in comments.
 */
export function blocksOf(bytes: Buffer): string[] {
  return bytes
    .toString('latin1')
    .replaceAll('\r', '')
    .split(/\n\n+/)
    .map((block) => block.trimEnd())
    .filter((block) => /^(?:#~ )?msgid /m.test(block));
}

export function shortName(file: string): string {
  return join(basename(dirname(file)), basename(file));
}

export function describeBlock(file: string, block: string): string {
  const msgid = block.slice(block.search(/^(?:#~ )?msgid /m)).slice(0, 70);
  return `${shortName(file)}: ${JSON.stringify(msgid)}`;
}

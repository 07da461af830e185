// PO text as GNU writes it, cut into entries without the help of our own parser.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** For GNU, which takes the CR of a CRLF for a part of each comment and reference. We do not. */
export function readWithLineFeeds(file: string): Buffer {
  return Buffer.from(readFileSync(file, 'latin1').replaceAll('\r\n', '\n'), 'latin1');
}

/**
 * The entries of a file that has a blank line between them, as Latin-1 so that any charset keeps
 * its bytes. Line ends become line feeds: we keep a file's own, and GNU does not.
 */
export function blocksOf(bytes: Buffer): string[] {
  return bytes
    .toString('latin1')
    .replaceAll('\r\n', '\n')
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

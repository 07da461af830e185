import { Catalog, checkCatalog, splitMessage } from '@lexipo/core';

/**
 * Checks the text after `|` as a translation of the text before it, with the flag and without.
 * Throws if the pieces of a text are not that text, or if a copy of the msgid has an error.
 */
export function exerciseMessage(input: Uint8Array, flag: string): void {
  const [msgid = '', msgstr = ''] = new TextDecoder().decode(input).split('|');
  const pieces = splitMessage(msgid, [flag]).map(({ text }) => text);
  if (pieces.join('') !== msgid) throw new Error('splitMessage lost text');

  const faultsOf = (text: string): string[] => {
    const catalog = new Catalog({ charset: 'UTF-8' });
    catalog.add({ msgctxt: 'flagged', msgid, msgstr: text, flags: [flag] });
    catalog.add({ msgctxt: 'inferred', msgid, msgstr: text });
    return checkCatalog(catalog).flatMap(({ code, severity }) =>
      severity === 'error' ? code : [],
    );
  };
  faultsOf(msgstr);
  // Context tags belong in the msgid alone.
  const [fault] = /\{[^{}]*</.test(msgid) ? [] : faultsOf(msgid);
  if (fault) throw new Error(`a copy of the msgid gets ${fault}`);
}

import { catalogTranslator, createDomain } from '@lexipo/translator';
import type { FuzzTarget } from '../target.js';

const MSGID = '<a>{v}</a><b/>';
const VALUE = '<b>value</b>';

/** An input is a translation with tags. Nothing may fail on it, and the value never becomes a tag. */
export default {
  seeds: ['<a>x <b>{v}</b></a><b/>', '{v%5s} <a >{l AND}</a > < b', '<a><a>{v//"<b>"}</a></a>'],
  run(input: Uint8Array): void {
    const elements = [{ msgid: MSGID, msgstr: new TextDecoder().decode(input) }];
    const { __r } = createDomain('fuzz', {
      translator: catalogTranslator({ nl: { elements } }),
      onDiagnostic({ code, message }) {
        if (code === 'format-failed') throw new Error(message);
      },
    }).forLocale('nl');
    // As a placeholder, `{a}` calls it without children.
    const tag = (children: unknown[] = []): object => {
      if (children[0] === 'value' && !elements[0]!.msgstr.includes('value')) {
        throw new Error('a value was read as markup');
      }
      return { children };
    };
    __r(MSGID, { a: tag, b: tag, v: VALUE, l: [{}, 'x'] });
  },
} satisfies FuzzTarget;

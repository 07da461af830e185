import { fail, quoted } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import { anyName } from '../findings.js';
import { type Keyword, parseKeyword } from '../keywords.js';
import type { ScanOptions } from '../scanner.js';
import type { CallSyntax } from './syntax.js';

/** An argument that is a format string, or that its function returns in translated form. */
export interface FormatArgument {
  name: string;
  /** Counted from 0. */
  index: number;
  /** `c` for `c-format`. */
  format: string;
  /** It is a format string only if the result of the call is used as one. */
  isPassedOn: boolean;
}

/**
 * Reads the value of GNU's `--flag`, such as `g_print:1:c-format` or `N_:1:pass-c-format`.
 *
 * @throws LexipoError `keyword-syntax` for any other text.
 */
export function parseFormatArgument(text: string): FormatArgument {
  const [, name, number, pass, format] = /^(.+):([1-9]\d*):(pass-)?(.+)-format$/.exec(text) ?? [];
  if (name === undefined || format === undefined) {
    return fail('keyword-syntax', `cannot read ${quoted(text)}: expected one like warn:1:c-format`);
  }
  return { name, index: Number(number) - 1, format, isPassedOn: pass !== undefined };
}

/** The functions that matter in one language, by the last word of their names. */
export interface CallTables {
  keywords: ReadonlyMap<string, readonly Keyword[]>;
  formatArguments: ReadonlyMap<string, readonly FormatArgument[]>;
  /** Matches wherever a keyword may be called. A comment may stand before the parenthesis. */
  mention: RegExp;
}

function byLastWord<Item extends { name: string }>(items: readonly Item[]): Map<string, Item[]> {
  const table = new Map<string, Item[]>();
  for (const item of items) {
    const word = item.name.replace(/^.*(?:\.|::|->|\\)/, '');
    addToGroup(table, word, item);
  }
  return table;
}

/** As in GNU xgettext, a name may have several keywords, and the most specific that fits is taken. */
function specificity({ argumentCount, msgctxt, msgidPlural }: Keyword): number {
  const weigh = (part: number | undefined, weight: number): number =>
    part === undefined ? 0 : weight;
  return weigh(argumentCount, 4) + weigh(msgctxt, 2) + weigh(msgidPlural, 1);
}

function makeTables(syntax: CallSyntax, options: ScanOptions): CallTables {
  const own = options.keywords ?? [];
  const isReplaced = ({ name, argumentCount }: Keyword): boolean =>
    own.some((keyword) => keyword.name === name && keyword.argumentCount === argumentCount);
  const builtIn = options.defaultKeywords === false ? [] : syntax.keywords.map(parseKeyword);
  const all = [...builtIn.filter((keyword) => !isReplaced(keyword)), ...own];
  const keywords = byLastWord(all.reverse().sort((a, b) => specificity(b) - specificity(a)));
  const flags = [...(syntax.formatArguments ?? []), ...(options.formatArguments ?? [])];
  // GNU xgettext knows of these functions that they return their msgid in translated form.
  const passedOn = all
    .filter(({ name }) => /^(?:_|d?c?n?p?gettext|gettext_noop)$/.test(name))
    .flatMap(({ name, msgid }) =>
      syntax.formats.map((format) => ({ name, index: msgid, format, isPassedOn: true })),
    );
  return {
    keywords,
    formatArguments: byLastWord([...flags.map(parseFormatArgument), ...passedOn]),
    mention: new RegExp(`${anyName(keywords.keys()).source}\\s*[(/#\\\\]`),
  };
}

const latest = new WeakMap<CallSyntax, { options: ScanOptions; tables: CallTables }>();

function isSameList<Item>(a: readonly Item[] = [], b: readonly Item[] = []): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** A run scans thousands of files with the same keywords, so each language keeps its latest tables. */
export function tablesFor(syntax: CallSyntax, options: ScanOptions): CallTables {
  const { keywords = [], formatArguments = [], defaultKeywords } = options;
  const known = latest.get(syntax);
  if (
    known &&
    known.options.defaultKeywords === defaultKeywords &&
    isSameList(known.options.keywords, keywords) &&
    isSameList(known.options.formatArguments, formatArguments)
  ) {
    return known.tables;
  }
  const tables = makeTables(syntax, options);
  const copy = { keywords: [...keywords], formatArguments: [...formatArguments], defaultKeywords };
  latest.set(syntax, { options: copy, tables });
  return tables;
}

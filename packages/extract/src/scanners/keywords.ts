import { fail, quoted } from '@lexipo/utils';

/** A function that marks messages. Arguments are counted from 0. */
export interface Keyword {
  name: string;
  msgid: number;
  msgidPlural?: number;
  msgctxt?: number;
  domain?: number;
  /** The msgid starts with its context and a `|`, as in GLib's `Q_`. */
  hasGlibContext?: boolean;
  /** Only calls with exactly this many arguments match. */
  argumentCount?: number;
  /** Notes for translators that every message of this marker gets. */
  comments?: string[];
}

/** The shapes that each marker's name can have. */
export type KeywordTable = ReadonlyMap<string, readonly Keyword[]>;

const ROLES = { c: 'msgctxt', d: 'domain' } as const;

/**
 * Reads the value of GNU's `--keyword`: `name`, `name:2`, `name:1,2`, `name:1c,2`, `name:1,3t`,
 * `name:1g` or `name:1,"comment"`. As an addition, `1d` is the argument that holds the domain.
 *
 * @throws LexipoError `keyword-syntax` for any other text.
 * @example
 * parseKeyword('tr:1c,2'); // { name: 'tr', msgctxt: 0, msgid: 1 }
 */
export function parseKeyword(text: string): Keyword {
  const refuse = (cause: string): never =>
    fail('keyword-syntax', `cannot read the keyword ${quoted(text)}: ${cause}`);

  // Perl's names hold `::`, so only a single colon starts the arguments.
  const colon = text.search(/(?<!:):(?!:)/);
  const name = colon < 0 ? text : text.slice(0, colon);
  if (!/^[^\s,"()]+$/.test(name)) refuse('expected a name, such as tr or tr:1c,2');
  if (colon < 0) return { name, msgid: 0 };

  const extras: Omit<Keyword, 'name' | 'msgid'> = {};
  const texts: number[] = [];
  const used = new Set<number>();
  const part = /\s*(?:"([^"]*)"|([1-9]\d{0,3})([cdgt]?))\s*(,|$)/y;
  part.lastIndex = colon + 1;
  for (let more = true; more; ) {
    const [, comment, digits, role, separator] =
      part.exec(text) ?? refuse('expected argument numbers, such as 1,2 or 1c,2');
    more = separator === ',';
    const number = Number(digits);
    if (comment !== undefined) extras.comments = [...(extras.comments ?? []), comment];
    else if (role === 't') extras.argumentCount = number;
    else if (used.has(number)) refuse(`argument ${number} is named twice`);
    else {
      used.add(number);
      if (role === 'g') extras.hasGlibContext = true;
      if (role !== 'c' && role !== 'd') texts.push(number - 1);
      else if (extras[ROLES[role]] === undefined) extras[ROLES[role]] = number - 1;
      else refuse(`only one argument can be the ${ROLES[role]}`);
    }
  }

  const [msgid, msgidPlural] = texts;
  if (msgid === undefined) return refuse('no argument is the msgid');
  if (texts.length > 2) refuse('at most two arguments can be text: the msgid and its plural');
  return { name, msgid, ...(msgidPlural !== undefined && { msgidPlural }), ...extras };
}

/** A scanner's built-in markers, together with the user's. */
export function keywordTable(
  builtIn: readonly Keyword[],
  options: { keywords?: readonly Keyword[]; defaultKeywords?: boolean },
): KeywordTable {
  const table = new Map<string, Keyword[]>();
  const all = [...(options.defaultKeywords === false ? [] : builtIn), ...(options.keywords ?? [])];
  for (const keyword of all) {
    const others = table.get(keyword.name) ?? [];
    const kept = others.filter((other) => other.argumentCount !== keyword.argumentCount);
    table.set(keyword.name, [...kept, keyword]);
  }
  return table;
}

/** The shape that fits a call: one for exactly this many arguments wins over a general one. */
export function keywordFor(shapes: readonly Keyword[], argumentCount: number): Keyword | undefined {
  return (
    shapes.find((shape) => shape.argumentCount === argumentCount) ??
    shapes.find((shape) => shape.argumentCount === undefined)
  );
}

/** These functions know no context tags: they look a msgid up as it stands. */
export function isGettextFamily(name: string): boolean {
  return name === '_' || name.endsWith('gettext');
}

/** For a keyword such as `Q_:1g`, takes the context off the front of `context|text`. */
export function withGlibContext<Texts extends { msgid: string; msgctxt?: string }>(
  { hasGlibContext }: Keyword,
  texts: Texts,
): Texts {
  if (!hasGlibContext) return texts;
  // g_dpgettext takes U+0004 as well as a bar.
  const end = texts.msgid.indexOf(texts.msgid.includes('\x04') ? '\x04' : '|');
  if (end < 0) return texts;
  return { ...texts, msgctxt: texts.msgid.slice(0, end), msgid: texts.msgid.slice(end + 1) };
}

import type { Diagnostic, LineIndex } from '@lexipo/utils';
import type { Comment } from 'oxc-parser';
import { TranslatorComments } from '../comments.js';
import { overruleFlags } from '../flag-comments.js';
import { isGettextFamily, withGlibContext } from '../keywords.js';
import type { FoundMessage, ScanOptions, ScanResult } from '../scanner.js';
import { findMarkerCalls, type MarkerCall } from './calls.js';
import { DomainFinder } from './domains.js';
import { builtInKeywords, markersFor } from './markers.js';
import type { Tree } from './syntax.js';
import { type Texts, textsOf, type Warn } from './texts.js';

/** A comment in a component's markup. */
export interface MarkupComment {
  type: 'Markup';
  value: string;
  start: number;
  end: number;
  /** The end of the element that follows it. */
  appliesUntil: number;
}

/** A message that markup holds without a call, as `<translate>` does. */
export interface MarkupMessage {
  texts: Texts;
  comments?: string[];
}

/** The code of a file. All offsets point into that file. */
export interface ParsedSource extends Tree {
  /** In their order. */
  comments: readonly (Comment | MarkupComment)[];
  /** Whether a marker may have been given another name. */
  hasAliases?: boolean;
  markupMessages?: readonly MarkupMessage[];
}

interface Use extends MarkupMessage {
  call?: MarkerCall;
}

function readComments(
  { comments }: ParsedSource,
  lines: LineIndex,
  tags: readonly string[] | undefined,
): TranslatorComments {
  const picked = new TranslatorComments(lines, tags);
  const { text } = lines;
  // Most files have many comments and none for translators.
  if (!tags?.length && !/translators:|xgettext:/i.test(text)) return picked;
  for (const comment of comments) {
    const { type, value, start, end } = comment;
    if (type === 'Markup') picked.add(value, start, end, comment.appliesUntil);
    else if (!text.startsWith('#!', start)) {
      const words = type === 'Block' ? value.replace(/^[ \t]*\*+/gm, '') : value;
      // In JSX the braces are part of writing a comment.
      const isBraced = text[start - 1] === '{' && text[end] === '}';
      const isPadded = text.startsWith('{ ', start - 2) && text.startsWith(' }', end);
      const margin = isBraced ? 1 : isPadded ? 2 : 0;
      picked.add(words, start - margin, end + margin);
    }
  }
  return picked;
}

function domainOf(
  { texts, call }: Use,
  domains: DomainFinder,
  options: ScanOptions,
): string | undefined {
  if (!call) return domains.domainOf(texts.start);
  const { keyword, args, node, callee } = call;
  if (keyword.domain === undefined) return domains.domainOf(node.start, callee);
  const isOmitted = keyword.domain >= args.length && args.at(-1)?.type !== 'SpreadElement';
  const named = isOmitted ? options.omittedDomain : domains.textOf(args[keyword.domain]);
  return named || domains.domainOf(node.start, callee);
}

/** Whether a message may have placeholders or tags that lexipo's translator reads, and not the program. */
function isFilledByTranslator(
  { keyword, node }: MarkerCall,
  texts: Texts,
  source: string,
): boolean {
  if (!/[{<]/.test(texts.msgid + (texts.msgidPlural ?? ''))) return false;
  const isOurs = keyword.name.startsWith('__') && builtInKeywords().includes(keyword);
  return isOurs && !/^\s*\??\./.test(source.slice(node.end, node.end + 200));
}

/** The places, from the msgid outwards, above which a message's comment may stand. */
function anchorsOf({ texts, call }: Use): number[] {
  return call
    ? [texts.start, call.msgid.start, call.callee.end - 1, call.node.start]
    : [texts.start];
}

/** Orders the diagnostics of one file. */
export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

/** The messages in a parsed source, in the order of their msgids. */
export function findMessages(
  parsed: ParsedSource,
  lines: LineIndex,
  options: ScanOptions,
): ScanResult {
  const diagnostics: Diagnostic[] = [];
  const warn: Warn = (code, message, offset) => {
    diagnostics.push({ code, severity: 'warning', message, ...lines.locate(offset) });
  };
  const domains = new DomainFinder(options.domain);
  const { hasAliases = false, markupMessages = [] } = parsed;
  const uses: Use[] = [...markupMessages];
  const see = domains.see.bind(domains);
  for (const call of findMarkerCalls(parsed, markersFor(options), hasAliases, see)) {
    for (const texts of textsOf(call, lines.text, warn)) {
      uses.push({
        texts: withGlibContext(call.keyword, texts),
        call,
        comments: call.keyword.comments,
      });
    }
  }
  uses.sort((a, b) => a.texts.start - b.texts.start);

  const notes = readComments(parsed, lines, options.commentTags);
  const messages: FoundMessage[] = [];
  const isWordPress = lines.text.includes('@wordpress/i18n') || lines.text.includes('wp.i18n');
  let lacksDomain = false;
  for (const use of uses) {
    const { start, ...texts } = use.texts;
    const message: FoundMessage = { ...texts, line: lines.lineAt(start) };
    const domain = domainOf(use, domains, options);
    if (domain !== undefined) message.domain = domain;
    else if (!lacksDomain) {
      lacksDomain = true;
      diagnostics.push({
        code: 'js-no-domain',
        severity: 'warning',
        message: "no domain for this file's messages: call textdomain('name') or pass --domain",
        ...lines.locate(start),
      });
    }
    const note = notes.take(...anchorsOf(use));
    const comments = [...(use.comments ?? []), ...(note?.lines ?? [])];
    if (note?.flags.length) message.flags = overruleFlags(undefined, note.flags);
    if (comments.length > 0) message.comments = comments;
    const marker = use.call?.keyword.name;
    if (marker === undefined || isGettextFamily(marker)) message.verbatim = true;
    if (use.call && !isWordPress && isFilledByTranslator(use.call, use.texts, lines.text)) {
      message.marker = marker;
    }

    if (marker !== 'N__w') messages.push(message);
    else for (const msgid of texts.msgid.match(/\S+/g) ?? []) messages.push({ ...message, msgid });
  }
  diagnostics.sort(byPlace);
  return { messages, diagnostics, domains: domains.domains };
}

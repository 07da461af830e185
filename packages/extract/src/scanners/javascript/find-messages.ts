import type { Diagnostic, LineIndex } from '@lexipo/utils';
import type { CallExpression, Comment, Node, Program } from 'oxc-parser';
import { TranslatorComments } from '../comments.js';
import { type Keyword, type KeywordTable, keywordFor } from '../keywords.js';
import type { FoundMessage, ScanOptions, ScanResult } from '../scanner.js';
import { DomainFinder } from './domains.js';
import { isGettextFamily } from './markers.js';
import { calleeNames, literalText, mixesTextAndValues, walk } from './syntax.js';

export interface ParsedSource {
  program: Program;
  comments: readonly Comment[];
}

interface MarkerCall {
  call: CallExpression;
  keyword: Keyword;
  msgid: Node;
}

function readComments(
  { comments }: ParsedSource,
  lines: LineIndex,
  tags: readonly string[] | undefined,
): TranslatorComments {
  const picked = new TranslatorComments(lines, tags);
  const { text } = lines;
  for (const { type, value, start, end } of comments) {
    if (text.startsWith('#!', start)) continue;
    const words = type === 'Block' ? value.replace(/^[ \t]*\*+/gm, '') : value;
    // In JSX the braces are part of writing a comment.
    const isBraced = text[start - 1] === '{' && text[end] === '}';
    const isPadded = text.startsWith('{ ', start - 2) && text.startsWith(' }', end);
    const margin = isBraced ? 1 : isPadded ? 2 : 0;
    picked.add(words, start - margin, end + margin);
  }
  return picked;
}

function findMarkerCalls(
  program: Program,
  table: KeywordTable,
  domains: DomainFinder,
): MarkerCall[] {
  const maxParts = [...table.keys()].reduce(
    (max, name) => Math.max(max, name.split('.').length),
    1,
  );
  const found: MarkerCall[] = [];
  walk(program, (node, parent) => {
    domains.see(node, parent);
    if (node.type !== 'CallExpression') return;
    const name = calleeNames(node, maxParts).find((candidate) => table.has(candidate));
    const keyword = name && keywordFor(table.get(name)!, node.arguments.length);
    const msgid = keyword && node.arguments[keyword.msgid];
    if (msgid) found.push({ call: node, keyword, msgid });
  });
  return found.sort((a, b) => a.msgid.start - b.msgid.start);
}

/** The messages in a parsed source, in the order of their msgids. */
export function findMessages(
  parsed: ParsedSource,
  lines: LineIndex,
  table: KeywordTable,
  options: ScanOptions,
): ScanResult {
  const messages: FoundMessage[] = [];
  const diagnostics: Diagnostic[] = [];
  const warn = (code: string, message: string, node: Node): void => {
    diagnostics.push({ code, severity: 'warning', message, ...lines.locate(node.start) });
  };
  const domains = new DomainFinder(options.domain);
  const notes = readComments(parsed, lines, options.commentTags);
  let lacksDomain = false;

  for (const { call, keyword, msgid } of findMarkerCalls(parsed.program, table, domains)) {
    const argument = (index?: number): Node | undefined =>
      index === undefined ? undefined : call.arguments[index];
    const text = literalText(msgid);
    if (text === undefined) {
      if (mixesTextAndValues(msgid)) {
        warn('js-variable-in-msgid', 'a msgid cannot hold a variable; use a {placeholder}', msgid);
      }
      continue;
    }
    const message: FoundMessage = { msgid: text, line: lines.lineAt(msgid.start) };
    let isComplete = true;
    for (const role of ['msgctxt', 'msgidPlural'] as const) {
      if (keyword[role] === undefined) continue;
      message[role] = literalText(argument(keyword[role]));
      if (message[role] !== undefined) continue;
      const part = role === 'msgctxt' ? 'context' : 'plural';
      const cause = `the ${part} of ${keyword.name}() is missing or no literal, so it is skipped`;
      warn('js-not-literal', cause, argument(keyword[role]) ?? call);
      isComplete = false;
    }
    if (!isComplete) continue;

    const domain = domains.textOf(argument(keyword.domain)) || domains.domainOf(call);
    if (domain !== undefined) message.domain = domain;
    else if (!lacksDomain) {
      lacksDomain = true;
      const cause = "no domain for this file's messages: call textdomain('name') or pass --domain";
      warn('js-no-domain', cause, msgid);
    }
    const comments = [
      ...(keyword.comments ?? []),
      ...(notes.find(msgid.start, call.callee.end - 1, call.start) ?? []),
    ];
    if (comments.length > 0) message.comments = comments;
    if (isGettextFamily(keyword.name)) message.verbatim = true;

    if (keyword.name !== 'N__w') messages.push(message);
    else for (const word of text.match(/\S+/g) ?? []) messages.push({ ...message, msgid: word });
  }
  return { messages, diagnostics, domains: domains.domains };
}

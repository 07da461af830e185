// Turns a call of a keyword into messages, or into a warning that says why it has none.
import { quoted } from '@lexipo/utils';
import type { Findings, MessageTexts } from '../findings.js';
import { type Keyword, withGlibContext } from '../keywords.js';
import { type Branch, type Branches, branchesOf } from './branches.js';
import type { CallSyntax, Token } from './syntax.js';

export interface KeywordCall {
  name: string;
  start: number;
  /** The keywords of that name, the most specific first. */
  keywords: readonly Keyword[];
  /** The terms of each argument. */
  args: Token[][];
}

export interface CallMessage {
  keyword: Keyword;
  texts: MessageTexts;
  /** Where the msgid starts. */
  start: number;
  /** The keyword has an argument for the domain, and the call leaves it out. */
  omitsDomain: boolean;
}

type Role = 'msgid' | 'msgidPlural' | 'msgctxt' | 'domain';
type Values = Partial<Record<Role, Branches>>;

const ROLES: readonly Role[] = ['msgid', 'msgidPlural', 'msgctxt', 'domain'];

/** What PHP, WordPress, Python, Django and Babel call the parameters of their functions. */
const PARAMETERS: Readonly<Record<Role, readonly string[]>> = {
  msgid: ['message', 'text', 'singular', 'single', 'msgid', 'msgid1', 'string'],
  msgidPlural: ['plural', 'msgid2', 'msgid_plural'],
  msgctxt: ['context', 'msgctxt'],
  domain: ['domain'],
};

function nameOf([name, separator]: Token[], syntax: CallSyntax): string | undefined {
  const isNamed = name?.kind === 'name' && separator && separator.text === syntax.namedArgument;
  return isNamed ? name.text : undefined;
}

/** Named arguments come in any order. One whose name tells no role counts by its position. */
function argumentFor(role: Role, index: number, args: Token[][], syntax: CallSyntax): Token[] {
  const atIndex = args[index] ?? [];
  const name = nameOf(atIndex, syntax);
  if (atIndex.length > 0 && name === undefined) return atIndex;
  const named = args.find((terms) => PARAMETERS[role].includes(nameOf(terms, syntax) ?? ''));
  if (named) return named.slice(2);
  const hasOtherRole = ROLES.some((other) => PARAMETERS[other].includes(name ?? ''));
  return hasOtherRole ? [] : atIndex.slice(2);
}

function valuesFor(keyword: Keyword, args: Token[][], syntax: CallSyntax): Values {
  const values: Values = {};
  for (const role of ROLES) {
    const index = keyword[role];
    if (index === undefined) continue;
    const terms = argumentFor(role, index, args, syntax);
    if (terms.length > 0 || role !== 'domain') values[role] = branchesOf(terms, syntax);
  }
  return values;
}

const isLiteral = ({ text }: Branch): boolean => text !== undefined;

function isComplete({ msgid, msgidPlural, msgctxt }: Values): boolean {
  return [msgid, msgidPlural, msgctxt].every((value) => value?.branches.some(isLiteral) ?? true);
}

function warnOfSkipped(findings: Findings, call: KeywordCall, { fault, start }: Branch): void {
  const at = start ?? call.start;
  if (!fault) {
    const advice = 'give each text a call of its own, or use a placeholder';
    const message = `skipped a call of ${call.name} whose texts are not all literals: ${advice}`;
    findings.warn('source-not-literal', message, at);
  } else if (fault.kind === 'escape') {
    const skipped = `skipped a message with the escape ${quoted(fault.text)} in it`;
    findings.warn('source-escape', `${skipped}: write the character itself`, at);
  } else {
    const skipped = `skipped a message with the variable ${quoted(fault.text)} in it`;
    findings.warn('source-interpolation', `${skipped}: use a placeholder`, at);
  }
}

/** The messages of a call: one for each combination of the branches of its arguments. */
export function messagesOfCall(
  call: KeywordCall,
  syntax: CallSyntax,
  findings: Findings,
): CallMessage[] {
  const candidates = call.keywords
    .filter(({ argumentCount }) => (argumentCount ?? call.args.length) === call.args.length)
    .map((keyword) => ({ keyword, values: valuesFor(keyword, call.args, syntax) }));
  const chosen = candidates.find(({ values }) => isComplete(values)) ?? candidates[0];
  if (!chosen?.values.msgid) return [];
  const { keyword, values } = chosen;
  const { branches, conditions } = chosen.values.msgid;
  const omitsDomain = keyword.domain !== undefined && !values.domain;

  const messages: CallMessage[] = [];
  let skipped: Branch | undefined;
  for (const [index, branch] of branches.entries()) {
    const branchesFor = (role: Role): Branch[] => {
      const value = values[role];
      const isPaired =
        value?.conditions === conditions && value.branches.length === branches.length;
      return isPaired ? value.branches.slice(index, index + 1) : (value?.branches ?? []);
    };
    const { text: msgid, start } = branch;
    if (msgid === undefined || start === undefined) {
      // A msgid that is only a variable is no fault: that looks up a text that is marked elsewhere.
      const hasText = [branch, ...branchesFor('msgidPlural')].some(
        (one) => one.start !== undefined,
      );
      if (hasText) skipped ??= branch;
      continue;
    }
    let combinations: MessageTexts[] = [{ msgid }];
    for (const role of ['msgidPlural', 'msgctxt', 'domain'] as const) {
      if (!values[role]) continue;
      const all = branchesFor(role);
      // A domain that is not a literal is most likely a constant for the project's own.
      const usable = role === 'domain' ? all : all.filter(isLiteral);
      if (usable.length < all.length) skipped ??= all.find((one) => !isLiteral(one));
      combinations = combinations.flatMap((texts) =>
        usable.map(({ text }) => ({ ...texts, [role]: text })),
      );
    }
    for (const found of combinations) {
      const texts = withGlibContext(keyword, found);
      messages.push({ keyword, texts, start, omitsDomain });
    }
  }
  if (skipped) warnOfSkipped(findings, call, skipped);
  return messages;
}

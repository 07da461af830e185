import { ContextRules, splitContextTags } from '@lexipo/translator';
import {
  type Diagnostic,
  type DiagnosticCode,
  describeCharacter,
  LexipoError,
  quoted,
} from '@lexipo/utils';
import type { PlacedMessage } from './source-message.js';

/** What decides the entries of a message with context tags. */
export interface ExpandOptions {
  /** The domain's rules for context tags. */
  contextRules?: ContextRules;
  /** The catalog's language, which the rules may depend on. A template has none. */
  locale?: string;
}

// NUL and U+0004 are separators in MO files, and no charset holds half a surrogate pair.
const UNSTORABLE = /[\0\x04\p{Surrogate}]/u;

/** A message's msgid without its tags, and the contexts that it has an entry for. */
export function expand(
  { msgid, msgctxt, verbatim }: PlacedMessage,
  { contextRules, locale }: ExpandOptions,
): { msgid: string; msgctxts: (string | undefined)[] } {
  if (verbatim || !msgid.includes('<')) return { msgid, msgctxts: [msgctxt] };
  const expansion = (contextRules ?? new ContextRules()).expand(msgid, locale);
  return msgctxt === undefined ? expansion : { msgid: expansion.msgid, msgctxts: [msgctxt] };
}

/** Why a message cannot become an entry, if it cannot. A warning means that it is left out. */
export function checkMessage(
  message: PlacedMessage,
  contextRules: ContextRules | undefined,
): Diagnostic | undefined {
  const { msgid, msgidPlural = '', msgctxt = '', file, line } = message;
  const refuse = (code: DiagnosticCode, cause: string): Diagnostic => ({
    code,
    severity: 'error',
    message: cause,
    file,
    line,
  });
  const [character] = UNSTORABLE.exec(`${msgctxt} ${msgid} ${msgidPlural}`) ?? [];
  if (character !== undefined) {
    const cause = `a message cannot hold ${describeCharacter(character.charCodeAt(0))}`;
    return refuse('message-bad-character', cause);
  }
  // Git takes a catalog with a NUL for binary, and GNU's tools cut the comment there.
  if (message.comments?.some((comment) => comment.includes('\0'))) {
    const cause = `a comment for translators cannot hold ${describeCharacter(0)}`;
    return refuse('message-bad-character', cause);
  }
  if (!message.verbatim && msgidPlural !== '' && splitContextTags(msgidPlural).tags.length > 0) {
    const cause = `context tags belong in the singular, not in the plural ${quoted(msgidPlural)}`;
    return refuse('context-tag-in-plural', cause);
  }
  try {
    if (expand(message, { contextRules }).msgid !== '') return undefined;
    return {
      ...refuse('message-empty', 'skipped a message that has no text'),
      severity: 'warning',
    };
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const [fault] = error.diagnostics;
    if (!fault) throw error;
    const advice = contextRules ? '' : ': pass the rules of its domain with --config DOMAIN=FILE';
    return { ...fault, message: fault.message + advice, file, line };
  }
}

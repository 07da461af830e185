import type { Node } from 'oxc-parser';
import type { FoundMessage } from '../scanner.js';
import type { MarkerCall } from './calls.js';
import { holdsText, literalText, unwrap } from './syntax.js';

/** A message's texts, and the offset of its msgid. */
export interface Texts extends Pick<FoundMessage, 'msgid' | 'msgidPlural' | 'msgctxt'> {
  start: number;
}

/** Reports a part of a call that cannot be extracted. */
export type Warn = (
  code: 'js-variable-in-msgid' | 'js-not-literal',
  message: string,
  offset: number,
) => void;

/** One of the values that an argument can have. */
interface Choice {
  node: Node;
  text: string | undefined;
  /** The conditions that lead to it, as they are written. Empty if there is no other choice. */
  path: string;
}

/** Both sides of each `?:`, `||` and `??`, and the right side of `&&`, in their order. */
function choicesOf(argument: Node, source: string): Choice[] {
  const choices: Choice[] = [];
  const pending: [Node, string][] = [[argument, '']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [written, path] = next;
    const node = unwrap(written);
    if (node.type === 'ConditionalExpression') {
      const test = path + source.slice(node.test.start, node.test.end);
      pending.push([node.alternate, `${test}:`], [node.consequent, `${test}?`]);
    } else if (node.type === 'LogicalExpression') {
      pending.push([node.right, `${path}>`]);
      if (node.operator !== '&&') pending.push([node.left, `${path}<`]);
    } else choices.push({ node: written, text: literalText(node), path });
  }
  return choices;
}

/** The plurals or contexts that go with a msgid. `undefined` stands for one that is unknown. */
function matchingTexts(msgid: Choice, choices: readonly Choice[]): (string | undefined)[] {
  const fitting = choices.filter(
    ({ path }) => path.startsWith(msgid.path) || msgid.path.startsWith(path),
  );
  // If no choice depends on the same conditions as the msgid, each of them can occur with it.
  return (fitting.length > 0 ? fitting : choices).map(({ text }) => text);
}

/** More pairs than this come from no program that a person wrote. */
const MAX_COMBINATIONS = 10_000;

/** The messages that a call can ask for. Whatever text it has to leave out goes to `warn`. */
export function textsOf(call: MarkerCall, source: string, warn: Warn): Texts[] {
  const { keyword, node, args } = call;
  const skip = (cause: string, place: Node): Texts[] => {
    warn('js-not-literal', `${cause}, so it is skipped`, place.start);
    return [];
  };
  const msgids = choicesOf(call.msgid, source);
  let found: { msgid: Choice; texts: Texts }[] = [];
  for (const msgid of msgids) {
    const { start } = msgid.node;
    // In `__(title || '')` the empty text is a default, and no message.
    if (msgid.text === '' && msgids.length > 1) continue;
    if (msgid.text !== undefined) found.push({ msgid, texts: { msgid: msgid.text, start } });
    else if (holdsText(msgid.node)) {
      warn('js-variable-in-msgid', 'a msgid cannot hold a variable; use a {placeholder}', start);
    } else if (keyword.msgidPlural !== undefined && literalText(args[keyword.msgidPlural])) {
      skip(`${keyword.name}() has a plural, but its msgid is no literal`, msgid.node);
    }
  }
  if (found.length === 0) return [];
  if (node.type === 'TaggedTemplateExpression' && keyword.msgid > 0) {
    return skip(`${keyword.name}() needs more than a template`, node);
  }

  for (const role of ['msgctxt', 'msgidPlural'] as const) {
    const index = keyword[role];
    if (index === undefined) continue;
    const part = `the ${role === 'msgctxt' ? 'context' : 'plural'} of ${keyword.name}()`;
    const argument = args[index];
    if (!argument) return skip(`${part} is missing`, node);
    const choices = choicesOf(argument, source);
    if (choices.length * found.length > MAX_COMBINATIONS) {
      return skip(`${part} has too many conditions`, argument);
    }
    if (choices.some(({ text }) => text === undefined)) skip(`${part} is no literal`, argument);
    found = found.flatMap(({ msgid, texts }) =>
      matchingTexts(msgid, choices)
        .filter((text) => text !== undefined)
        .map((text) => ({ msgid, texts: { ...texts, [role]: text } })),
    );
  }
  return found.map(({ texts }) => texts);
}

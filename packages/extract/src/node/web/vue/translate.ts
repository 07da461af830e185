// vue-gettext's <translate> and v-translate look up what the browser gives as their `innerHTML`.
import type { MarkupMessage } from '../../../scanners/javascript/find-messages.js';
import type { VueAttribute, VueElement, VueNode } from './tree.js';

const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const COMPONENT_TAG = /^[A-Z]|-|^(?:slot|template|component|translate)$/;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};
const ROLES = { context: 'msgctxt', plural: 'msgidPlural' } as const;

const escapeHtml = (text: string, special: RegExp): string =>
  text.replace(special, (character) => ENTITIES[character] ?? character);

function attributeHtml({ name, value }: VueAttribute): string {
  return ` ${name.toLowerCase()}="${escapeHtml(value?.text ?? '', /[&"\u00a0]/g)}"`;
}

/** Whether only the run time knows what a node turns into. It respells a `style`, too. */
function isDynamic(node: VueNode): boolean {
  if (node.kind !== 'element') return node.kind === 'interpolation';
  const changesHtml = ({ name, isDirective }: VueAttribute): boolean =>
    isDirective ? !/^(?:@|v-on:)/.test(name) : name === 'style';
  return (
    COMPONENT_TAG.test(node.tag) ||
    node.attributes.some(changesHtml) ||
    node.children.some(isDynamic)
  );
}

/** Comments are left out, as they are in a production build. */
function outerHtml(node: VueNode): string {
  if (node.kind === 'text') return escapeHtml(node.text, /[&<>\u00a0]/g);
  if (node.kind !== 'element') return '';
  const attributes = node.attributes.filter(({ isDirective }) => !isDirective).map(attributeHtml);
  const opening = `<${node.tag}${attributes.join('')}>`;
  return VOID_TAG.test(node.tag) ? opening : `${opening}${innerHtml(node)}</${node.tag}>`;
}

const innerHtml = ({ children }: VueElement): string => children.map(outerHtml).join('');

/** The component of Vue 2 takes its first text as it is, and nothing after it. */
function firstText({ children }: VueElement): string | undefined {
  const [first, ...others] = children.filter(({ kind }) => kind !== 'comment');
  if (!first) return '';
  return first.kind === 'text' && others.length === 0 ? first.text : undefined;
}

/** The text of `translate-NAME`: `undefined` if it is absent, and `null` if it is computed. */
function setting({ attributes }: VueElement, name: string): string | undefined | null {
  const pattern = new RegExp(`^(?::|v-bind:)?translate-?${name}$`, 'i');
  const attribute = attributes.find((candidate) => pattern.test(candidate.name));
  if (!attribute?.isDirective) return attribute?.value?.text;
  return /^\s*(['"`])([^'"`\\$]*)\1\s*$/.exec(attribute.value?.text ?? '')?.[2] ?? null;
}

/** Whether an element is a message of vue-gettext. */
export function isTranslated({ tag, attributes }: VueElement): boolean {
  const isMarker = ({ name, isDirective }: VueAttribute): boolean =>
    isDirective && /^v-translate(?:$|[.:])/.test(name);
  return tag === 'translate' || attributes.some(isMarker);
}

/** The message of an element that `isTranslated`, or the reason why it has none. */
export function messageOf(element: VueElement, version: 2 | 3): MarkupMessage | string {
  if (element.children.some(isDynamic)) {
    return 'it holds an interpolation, a directive, a style or a component; use a %{placeholder}';
  }
  const isPlainText = version === 2 && element.tag === 'translate';
  const msgid = (isPlainText ? firstText(element) : innerHtml(element))?.trim();
  if (msgid === undefined) return 'in Vue 2, <translate> holds only text; use v-translate';
  if (msgid === '') return 'it has no text';

  const message: MarkupMessage = { texts: { msgid, start: element.start } };
  for (const name of ['context', 'plural'] as const) {
    const text = setting(element, name);
    if (text === null) return `its translate-${name} is no literal`;
    if (text) message.texts[ROLES[name]] = text;
  }
  const comment = setting(element, 'comment')?.trim();
  if (comment) message.comments = comment.split(/\s*\n\s*/);
  return message;
}

import { decodeText, fail, LexipoError } from '@lexipo/utils';
import { SaxesParser } from 'saxes';

/** An element. Its name and those of its attributes lack their prefixes, which tools choose freely. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (XmlElement | string)[];
  line: number;
}

/** The most XML that is read from one file, because all of it is held in memory as a tree. */
export const MAX_XML_MEBIBYTES = 64;
const MAX_DEPTH = 100;

export function refuseLargeXml(size: number): void {
  if (size <= MAX_XML_MEBIBYTES * 2 ** 20) return;
  const message = `it holds more than the ${MAX_XML_MEBIBYTES} MiB of XML that lexipo reads from one file`;
  fail('input-too-large', message);
}

/** The characters that XML 1.0 cannot hold, not even as references. */
export const NOT_XML: RegExp = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/gu;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (found: string): string => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`;

/** A parser would turn a plain CR into a line feed. What XML cannot hold becomes U+FFFD. */
export const escapeText = (text: string): string =>
  text.replace(NOT_XML, '\ufffd').replace(/[&<>\r\x85\u2028]/g, reference);

export const escapeAttribute = (text: string): string =>
  escapeText(text).replace(/["\n\t]/g, reference);

export const hex4 = (character: string): string =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

function decodeXml(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  return decodeText(bytes, { charset: /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(start)?.[1] });
}

/** The root element. Entities that a DTD declares are never expanded, and count as errors. */
export function parseXml(bytes: Uint8Array, part?: string): XmlElement {
  refuseLargeXml(bytes.length);
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', attributes: {}, children: [], line: 0 };
  const open = [document];
  const add = (child: XmlElement | string): void => void open.at(-1)?.children.push(child);
  parser.on('text', add);
  parser.on('cdata', add);
  parser.on('closetag', () => open.pop());
  parser.on('opentag', (tag) => {
    const attributes = Object.fromEntries(
      Object.entries(tag.attributes).map(([name, value]) => [withoutPrefix(name), value]),
    );
    const element = { name: withoutPrefix(tag.name), attributes, children: [], line: parser.line };
    add(element);
    open.push(element);
    if (open.length > MAX_DEPTH) parser.fail('its elements nest too deeply');
  });
  try {
    // Mail programs and editors leave blank lines before the declaration.
    parser.write(decodeXml(bytes).replace(/^\s+(?=<\?xml)/, '')).close();
  } catch (error) {
    if (error instanceof LexipoError && part === undefined) throw error;
    const cause = (error as Error).message.replace(/^\d+:\d+: |\.$/g, '');
    if (part !== undefined) fail('exchange-broken', `its part ${part} is damaged: ${cause}`);
    fail('exchange-broken', `this is not sound XML: ${cause}`, { line: parser.line });
  }
  return childrenOf(document)[0] ?? document;
}

/** The elements directly within one, or those of them that have this name. */
export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && (!name || child.name === name),
  );
}

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  childrenOf(parent, name)[0];

/** The outermost elements of this name, at any depth. */
export function descendantsOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return childrenOf(parent).flatMap((child) =>
    child.name === name ? child : descendantsOf(child, name),
  );
}

export function textOf(node: XmlElement | string | undefined): string {
  return typeof node === 'string' ? node : (node?.children.map(textOf).join('') ?? '');
}

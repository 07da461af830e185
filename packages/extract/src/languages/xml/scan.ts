import { fail } from '@lexipo/utils';
// biome-ignore lint/style/noRestrictedImports: only the table of languages, under node/, imports this.
import { createXmlParser } from '../../node/saxes.js';
import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import { Findings, MAX_NESTING } from '../../scanners/findings.js';
import type { Language } from '../language.js';
import type { XmlElement, XmlRules } from './rules.js';

/** The parser makes an error of each, which is slow. */
const MAX_OWN_ENTITIES = 10_000;

interface OpenElement extends XmlElement {
  /** The end of its start tag, whose line GNU gives. */
  offset: number;
  isTranslated: boolean;
  /** The XML comments right before it. */
  comments: string[];
  text: string;
  /** Whether it has elements that are not part of its text. */
  hasChildren: boolean;
  hasOwnEntity: boolean;
}

function markupOf({ name, attributes, text }: OpenElement): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}${text === '' ? '/>' : `>${text}</${name}>`}`;
}

/** One pass over an XML file. */
class XmlScan {
  readonly #findings: Findings;
  readonly #rules: XmlRules;
  readonly #domain: string | undefined;
  readonly #open: OpenElement[] = [];
  #comments: string[] = [];
  /** Whether the text or tag that is being read has an entity that is none of XML's five. */
  #sawOwnEntity = false;

  constructor(findings: Findings, rules: XmlRules, domain: string | undefined) {
    this.#findings = findings;
    this.#rules = rules;
    this.#domain = domain;
  }

  run(): void {
    const { text, lines } = this.#findings;
    const conflict = indexOfConflict(text);
    if (conflict >= 0) refuseConflict(lines, conflict);
    const parser = createXmlParser();
    let ownEntities = 0;
    const offset = (): number => Math.max(Math.min(parser.position, text.length) - 1, 0);
    parser.on('error', ({ message }) => {
      const isOwnEntity = message === 'undefined entity.';
      if (isOwnEntity) ownEntities++;
      this.#sawOwnEntity = isOwnEntity && ownEntities <= MAX_OWN_ENTITIES;
      if (this.#sawOwnEntity) return;
      fail('source-syntax', `bad XML: ${message.replace(/\.$/, '')}`, lines.locate(offset()));
    });
    parser.on('comment', (comment) => this.#comments.push(comment));
    parser.on('text', (content) => this.#addText(content));
    parser.on('cdata', (content) => this.#addText(content));
    parser.on('opentag', ({ name, attributes }) => this.#enter(name, attributes, offset()));
    parser.on('closetag', () => this.#leave());
    parser.write(text).close();
  }

  #addText(text: string): void {
    const element = this.#open.at(-1);
    if (element?.isTranslated) {
      element.text += text;
      element.hasOwnEntity ||= this.#sawOwnEntity;
    }
    if (/\S/.test(text)) this.#comments = [];
    this.#sawOwnEntity = false;
  }

  #enter(writtenName: string, attributes: XmlElement['attributes'], offset: number): void {
    const { lines } = this.#findings;
    const { roots } = this.#rules;
    const name = writtenName.replace(/^(?:[^:]*:)?_?/, '');
    const parent = this.#open.at(-1);
    if (!parent && !roots.includes(name)) {
      fail('source-syntax', `the root is <${name}>, not <${roots[0]}>`, lines.locate(offset));
    }
    if (this.#open.length > MAX_NESTING) {
      fail('source-too-deep', 'the elements are nested too deeply', lines.locate(offset));
    }
    const path = parent ? `${parent.path}/${name}` : name;
    const isTranslated = this.#rules.isTranslated({ name, path, attributes });
    this.#open.push({
      name,
      path,
      attributes,
      offset,
      isTranslated: isTranslated ?? parent?.isTranslated ?? false,
      comments: this.#comments,
      text: '',
      hasChildren: false,
      hasOwnEntity: this.#sawOwnEntity,
    });
    this.#comments = [];
    this.#sawOwnEntity = false;
  }

  #leave(): void {
    const element = this.#open.pop();
    const parent = this.#open.at(-1);
    this.#comments = [];
    if (!element || !parent) return;
    if (this.#rules.inline?.includes(element.name)) {
      parent.text += markupOf(element);
      parent.hasOwnEntity ||= element.hasOwnEntity;
      return;
    }
    parent.hasChildren = true;
    if (element.isTranslated) this.#addMessage(element);
  }

  #addMessage(element: OpenElement): void {
    const findings = this.#findings;
    const { name, attributes, offset } = element;
    const skip = (cause: string): void =>
      findings.warn('source-not-literal', `skipped the text of <${name}>: ${cause}`, offset);
    const msgid = this.#rules.msgidOf(element.text, element);
    if (element.hasChildren) {
      if (/\S/.test(msgid)) skip('it is mixed with other elements');
    } else if (element.hasOwnEntity) skip('it has an entity that is not expanded');
    else if (msgid !== '') {
      const comments = attributes.comments ?? element.comments.join('\n');
      if (comments !== '') findings.comments.add(comments, offset, offset);
      const context = attributes.context ? { msgctxt: attributes.context } : {};
      const texts = { msgid, ...context, domain: this.#domain, verbatim: true, flags: [] };
      findings.add(texts, offset, offset);
    }
  }
}

/** The part of a language that reads XML files by these rules. */
export function xmlScanner(
  rules: XmlRules,
): Pick<Language, 'scan' | 'hasMarkers' | 'declaredCharset'> {
  return {
    scan(source, options) {
      // As in GNU xgettext, a comment before a message needs no tag.
      const findings = new Findings(source, { ...options, commentTags: [''] });
      const result = findings.collectOrWarn(() =>
        new XmlScan(findings, rules, options.domain).run(),
      );
      // Other programs use the same extension, as Qt does `.ui`.
      const isForeign =
        result.isIncomplete && /<ui[\s>]/.test(source) && !rules.marker.test(source);
      return isForeign ? { messages: [], diagnostics: [] } : result;
    },
    hasMarkers: (source) => rules.marker.test(source),
    declaredCharset: (start) =>
      /^<\?xml\s[^>]*\bencoding\s*=\s*["'](?!utf-?8)([\w.-]+)/i.exec(start)?.[1],
  };
}

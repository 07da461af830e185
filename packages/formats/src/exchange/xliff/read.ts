import { fail, quoted } from '@lexipo/utils';
import { type Answer, Answers, commentOf } from '../answers.js';
import { isRecord, parseRecord } from '../record.js';
import type { ReturnedFile } from '../types.js';
import type { Unit } from '../units.js';
import {
  childOf,
  childrenOf,
  descendantsOf,
  NOT_XML,
  parseXml,
  textOf,
  type XmlElement,
} from '../xml.js';
import { CODE_POINT_TYPE, languageTagOf } from './write.js';

/** The kinds of note that the writer adds. Any other note is the translator's. */
const OWN_NOTES = ['context', 'counts', 'developer', 'location'];

/** A unit of either version. */
interface Parts {
  sources: (XmlElement | undefined)[];
  targets: (XmlElement | undefined)[];
  mark: (unit: Unit) => Answer['mark'];
}

/** Turns inline elements, which a translator's tool may have added, back into their text. */
class InlineText {
  /** Whether an element did not say what text it stands for. */
  isIncomplete = false;
  readonly #data: Map<string | undefined, XmlElement>;

  constructor(unit: XmlElement) {
    const items = childrenOf(childOf(unit, 'originalData'));
    this.#data = new Map(items.map((item) => [item.attributes.id, item]));
  }

  of(node: XmlElement | string | undefined): string {
    if (node === undefined || typeof node === 'string') return node ?? '';
    const { name, attributes, children } = node;
    if (name === 'cp' || attributes.ctype === CODE_POINT_TYPE) return this.#codePoint(node);
    const inner = children.map((child) => this.of(child)).join('');
    if (name === 'pc') {
      const start = this.#code(attributes.dataRefStart, attributes.equivStart);
      return start + inner + this.#code(attributes.dataRefEnd, attributes.equivEnd);
    }
    if (name === 'g') this.isIncomplete = true;
    const isCode = ['x', 'bx', 'ex', 'ph', 'sc', 'ec'].includes(name) && inner === '';
    return isCode
      ? this.#code(attributes.dataRef, attributes['equiv-text'] ?? attributes.equiv)
      : inner;
  }

  #code(dataId: string | undefined, equivalent: string | undefined): string {
    const data = dataId === undefined ? undefined : this.#data.get(dataId);
    if (!data && !equivalent) this.isIncomplete = true;
    return data ? textOf(data) : (equivalent ?? '');
  }

  #codePoint(element: XmlElement): string {
    const hex = element.attributes.hex ?? textOf(element).replace('U+', '');
    if (/^(?:00)?[\da-f]{1,4}$/i.test(hex)) return String.fromCharCode(Number.parseInt(hex, 16));
    this.isIncomplete = true;
    return '';
  }
}

function partsOf12(element: XmlElement): Parts {
  const target = childOf(element, 'target');
  const { state = '' } = target?.attributes ?? {};
  const isApproved = element.attributes.approved === 'yes';
  const mark = (unit: Unit): Answer['mark'] => {
    if (isApproved || /^(?:translated|final|signed-off)$/.test(state)) return 'done';
    // Some tools leave the state of an untranslated unit as it was when they fill it.
    const isAsSent = state === 'needs-translation' && unit.target === '';
    return state.startsWith('needs-') && !isAsSent ? 'review' : undefined;
  };
  return { sources: [childOf(element, 'source')], targets: [target], mark };
}

/** A tool may have split the unit into sentences, with the blanks between them as `<ignorable>`. */
function partsOf20(element: XmlElement): Parts {
  const parts = childrenOf(element).filter(
    ({ name }) => name === 'segment' || name === 'ignorable',
  );
  const segments = parts.filter(({ name }) => name === 'segment');
  const hasText = (segment: XmlElement): boolean =>
    (childOf(segment, 'target')?.children.length ?? 0) > 0;
  const targets = parts
    .map((part, index) => {
      const isBlank = part.name === 'ignorable';
      const target = childOf(part, 'target') ?? (isBlank ? childOf(part, 'source') : undefined);
      return { target, order: Number(target?.attributes.order ?? index + 1) };
    })
    .sort((a, b) => a.order - b.order)
    .map(({ target }) => target);
  const mark = (unit: Unit): Answer['mark'] => {
    if (!segments.every(hasText)) return 'review';
    if (segments.every(({ attributes }) => (attributes.state ?? 'initial') !== 'initial'))
      return 'done';
    return unit.isSuggestion ? 'review' : undefined;
  };
  const sources = parts.map((part) => childOf(part, 'source'));
  return { sources, targets: segments.some(hasText) ? targets : [], mark };
}

function translatorsNotes(element: XmlElement, unit: Unit): string {
  const sent = commentOf(unit).replace(NOT_XML, '\ufffd');
  return descendantsOf(element, 'note')
    .filter(({ attributes }) => !OWN_NOTES.includes(attributes.from ?? attributes.category ?? ''))
    .map(textOf)
    .filter((text) => !isSameText(text, sent))
    .join('\n');
}

/** Many XML libraries turn a CR into a line feed, and translators' tools normalise accents. */
function isSameText(a: string, b: string): boolean {
  const asSaved = (text: string): string => text.replace(/\r\n?/g, '\n').normalize();
  return a === b || asSaved(a) === asSaved(b);
}

function readUnit(element: XmlElement, answers: Answers): void {
  const { sources, targets, mark } = (element.name === 'unit' ? partsOf20 : partsOf12)(element);
  const inline = new InlineText(element);
  const text = targets.map((target) => inline.of(target)).join('');
  const location = { line: element.line };
  const unit = answers.unitWithId(element.attributes.id ?? '');
  if (!unit) {
    const message = `${quoted(text)} is left out, because its unit is no message that was sent`;
    if (text !== '') answers.leaveOut(message, location);
    return;
  }
  const source = sources.map((each) => inline.of(each)).join('');
  let doubt: string | undefined;
  if (inline.isIncomplete) doubt = 'it has a tag that does not say what text it stands for';
  else if (!isSameText(source, unit.source)) {
    doubt = `the source of its unit was changed to ${quoted(source)}`;
    const other = answers.units.find((each) => each.source === source);
    const message = `this unit has the source ${quoted(source)} and the id of ${quoted(unit.source)}`;
    if (other) fail('exchange-ambiguous', message, location);
  }
  answers.add(unit, {
    text: isSameText(text, unit.target) ? unit.target : text,
    mark: mark(unit),
    comment: translatorsNotes(element, unit),
    doubt,
    location,
  });
}

/** A tool may add a region to a language that had none, or drop it. */
function fitsLocale(tag: string, locale: string): boolean {
  const sent = `${languageTagOf(locale).toLowerCase()}-`;
  const returned = `${tag.toLowerCase().replaceAll('_', '-')}-`;
  return sent === 'und-' || returned.startsWith(sent) || sent.startsWith(returned);
}

function readFile(file: XmlElement, root: XmlElement): ReturnedFile {
  const location = { line: file.line };
  const skeleton =
    childOf(file, 'skeleton') ?? descendantsOf(childOf(file, 'header'), 'internal-file')[0];
  if (!isRecord(textOf(skeleton))) {
    const message = 'it lacks the skeleton in which `lexipo export` records what was sent';
    fail('exchange-broken', message, location);
  }
  const record = parseRecord(textOf(skeleton));
  const target = file.attributes['target-language'] ?? root.attributes.trgLang;
  for (const { locale } of record) {
    if (!target || fitsLocale(target, locale)) continue;
    const message = `it was exported for ${locale}, and now says that it is in ${quoted(target)}`;
    fail('exchange-ambiguous', message, location);
  }
  const answers = new Answers(record);
  for (const element of [...descendantsOf(file, 'trans-unit'), ...descendantsOf(file, 'unit')]) {
    readUnit(element, answers);
  }
  return answers.toFile();
}

/** Reads XLIFF 1.2 and 2.x. */
export function parseXliff(bytes: Uint8Array): ReturnedFile {
  const root = parseXml(bytes);
  if (root.name !== 'xliff')
    fail('exchange-format', `this XML is no XLIFF: it starts with <${root.name}>`);
  const files = childrenOf(root, 'file').map((file) => readFile(file, root));
  if (files.length === 0) fail('exchange-broken', 'it has no <file>');
  return {
    catalogs: files.flatMap(({ catalogs }) => catalogs),
    diagnostics: files.flatMap(({ diagnostics }) => diagnostics),
  };
}

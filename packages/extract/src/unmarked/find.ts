import { type Diagnostic, isError, type LineIndex, quoted } from '@lexipo/utils';
import { lastWhere } from '../scanners/last-where.js';
import type { ScanOptions, ScanResult } from '../scanners/scanner.js';
import { isLanguage, patternOfWords } from './language.js';
import type { Markup, MarkupElement, MarkupText } from './markup.js';
import { dashed, hasUntranslatedContent, isShown, translateSetting } from './shown.js';

/** More `attributes` that hold text, and `words` that need no translation, such as a brand. */
export type UnmarkedOptions = NonNullable<ScanOptions['unmarked']>;

interface Comment {
  value: string;
  end: number;
}

/** An element around the text that is being looked at. */
interface Enclosing {
  element: MarkupElement;
  translatesAttributes: boolean;
  translatesContent: boolean;
}

const IGNORE_NEXT = /^[\s*]*lexipo-ignore-unmarked(?![\w-])/;
const IGNORE_FILE = /^[\s*]*lexipo-ignore-unmarked-file\b/;
/** The brace closes a comment in JSX. */
const BEFORE_NEXT_LINE = /([\s}]*).*/y;

/** What each comment silences: the element that follows it, or else the next line of code. */
function silencedSpans(comments: readonly Comment[], { elements }: Markup, source: string) {
  const endOfElementAt = new Map(elements.map(({ start, end }) => [start, end]));
  let end = 0;
  return comments
    .filter(({ value }) => IGNORE_NEXT.test(value))
    .map(({ end: start }) => {
      BEFORE_NEXT_LINE.lastIndex = start;
      const [throughLine = '', gap = ''] = BEFORE_NEXT_LINE.exec(source) ?? [];
      // The ends never decrease, so a text need only be compared with the last span before it.
      end = Math.max(end, endOfElementAt.get(start + gap.length) ?? start + throughLine.length);
      return { start, end };
    });
}

/** The texts that no element around them exempts from translation, in their order. */
function translatedTexts({ elements, texts }: Markup): MarkupText[] {
  const translated: MarkupText[] = [];
  const open: Enclosing[] = [];
  for (const item of [...elements, ...texts].sort((a, b) => a.start - b.start)) {
    while (item.start >= (open.at(-1)?.element.end ?? Number.POSITIVE_INFINITY)) open.pop();
    const parent = open.at(-1);
    if ('tag' in item) {
      const translatesAttributes = translateSetting(item) ?? parent?.translatesContent ?? true;
      const translatesContent = translatesAttributes && !hasUntranslatedContent(item);
      open.push({ element: item, translatesAttributes, translatesContent });
    } else if (parent?.[item.attribute ? 'translatesAttributes' : 'translatesContent'] ?? true) {
      translated.push(item);
    }
  }
  return translated;
}

/** A warning for each text in a file's markup that a reader will see, and that no marker covers. */
export function findUnmarkedText(
  markup: Markup,
  comments: readonly Comment[],
  lines: LineIndex,
  { attributes = [], words = [] }: UnmarkedOptions,
): Diagnostic[] {
  if (comments.some(({ value }) => IGNORE_FILE.test(value))) return [];
  const silenced = silencedSpans(comments, markup, lines.text);
  const moreAttributes = new Set(attributes.map(dashed));
  const ignoredWords = patternOfWords(words);
  const space = /\s*/y;
  return translatedTexts(markup).flatMap((found): Diagnostic[] => {
    if (!isShown(found, moreAttributes) || !isLanguage(found.text, ignoredWords)) return [];
    space.lastIndex = found.start;
    const at = space.test(lines.text) ? space.lastIndex : found.start;
    if (at < (lastWhere(silenced, ({ start }) => start <= at)?.end ?? 0)) return [];
    const place = found.key ?? found.attribute?.name;
    const text = quoted(found.text.trim().replace(/\s+/g, ' '));
    const message = `${text}${place ? ` in ${place}` : ''} is not marked for translation`;
    return [{ code: 'check-unmarked-text', severity: 'warning', message, ...lines.locate(at) }];
  });
}

/** A source without markers has no messages to lose, so its faults only stop this search. */
export function asSearchOnly({ diagnostics }: ScanResult): ScanResult {
  const asWarning = (fault: Diagnostic): Diagnostic => ({
    ...fault,
    severity: 'warning',
    message: `${fault.message}; the file was not searched for unmarked text`,
  });
  return {
    messages: [],
    diagnostics: diagnostics.map((each) => (isError(each) ? asWarning(each) : each)),
  };
}

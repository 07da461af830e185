// What Vue and Svelte share: their compilers say where the code is, and the JS scanner reads it.
import { type Diagnostic, fail, LexipoError, LineIndex } from '@lexipo/utils';
import type { Program } from 'oxc-parser';
import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import {
  byPlace,
  findMessages,
  type MarkupComment,
  type MarkupMessage,
  type ParsedSource,
} from '../../scanners/javascript/find-messages.js';
import { markersFor } from '../../scanners/javascript/markers.js';
import { walk } from '../../scanners/javascript/syntax.js';
import { wholeTree } from '../../scanners/javascript/tree.js';
import type { ScanOptions, ScanResult } from '../../scanners/scanner.js';
import { asSearchOnly, findUnmarkedText, type UnmarkedOptions } from '../../unmarked/find.js';
import { loadChildKeys } from './child-keys.js';
import { type ComponentMarkup, completeMarkup } from './component-markup.js';
import { type Excerpt, offsetsOf } from './excerpt.js';
import { parseCode, reportingErrors } from './parse.js';

/** A hundred times a large component. The compilers need far more memory than a file's size. */
const MAX_LENGTH = 4 * 2 ** 20;

/** The text around each kind of code that makes it a whole program. Its line end closes a `//`. */
const FRAMES = {
  script: [['', '']],
  expression: [['(', '\n)']],
  parameters: [['(', '\n)=>{}']],
  handler: [
    ['(', '\n)'],
    ['()=>{', '\n}'],
  ],
} as const;

/** A piece of a component that is JavaScript or TypeScript. */
export interface Code extends Excerpt {
  kind: keyof typeof FRAMES;
  /** The `lang` attribute of a script. */
  lang?: string;
}

/** What a framework's reader finds in a component. */
export interface ComponentParts {
  code: Code[];
  comments: ParsedSource['comments'][number][];
  messages: MarkupMessage[];
  warnings: Diagnostic[];
  /** Lists the elements and texts, for the search for unmarked text. */
  addMarkup?(markup: ComponentMarkup): void;
}

/** How to scan the components of one framework. */
export interface ComponentReader {
  /** Matches markup that may hold a message without calling a marker. */
  markupMarker?: RegExp;
  /** `mayHoldMessages` tells whether a block that cannot be read matters. */
  read(lines: LineIndex, mayHoldMessages: (text: string) => boolean): ComponentParts;
}

const EXTENSIONS = new Map([
  ...['js', 'jsx', 'javascript', 'babel'].map((lang) => [lang, '.js'] as const),
  ...['ts', 'typescript'].map((lang) => [lang, '.ts'] as const),
  ['tsx', '.tsx'],
]);

/** An error and no warning, so that the file keeps the references that it has. */
export function refuseLanguage(lines: LineIndex, lang: string, offset: number): never {
  const message = `cannot read the messages in a block with lang="${lang}"`;
  return fail('component-language', message, lines.locate(offset));
}

/**
 * The comments among sibling nodes. Each applies up to the end of the next sibling that is not
 * text.
 */
export function markupComments(
  siblings: readonly { start: number; end: number; comment?: string; isText: boolean }[],
): MarkupComment[] {
  const comments: MarkupComment[] = [];
  let appliesUntil = 0;
  for (const { start, end, comment, isText } of [...siblings].reverse()) {
    if (comment !== undefined)
      comments.push({ type: 'Markup', value: comment, start, end, appliesUntil });
    else if (!isText) appliesUntil = end;
  }
  return comments;
}

/** Parses a piece of code, and moves its nodes and comments to their places in the file. */
function parsePiece(code: Code, lines: LineIndex): ParsedSource {
  const { kind, lang = kind === 'script' ? 'js' : 'ts' } = code;
  const extension = EXTENSIONS.get(lang) ?? refuseLanguage(lines, lang, code.start);
  const inFile = offsetsOf(code, lines.text);
  let firstError: unknown;
  for (const [before, after] of FRAMES[kind]) {
    const place = (offset: number): number => inFile(offset - before.length);
    const move = (span: { start: number; end: number }): void => {
      span.start = place(span.start);
      span.end = place(span.end);
    };
    try {
      const locate = (offset: number) => lines.locate(place(offset));
      const { program: json, comments } = parseCode(before + code.text + after, extension, locate);
      const tree = { program: wholeTree(json), childKeys: loadChildKeys() };
      walk(tree, move);
      comments.forEach(move);
      return { ...tree, comments };
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}

function readParts(
  reader: ComponentReader,
  lines: LineIndex,
  mayHoldMessages: (text: string) => boolean,
): ComponentParts {
  const { text, file } = lines;
  if (text.length > MAX_LENGTH) {
    fail('component-too-large', `a component may have ${MAX_LENGTH} characters at most`, { file });
  }
  // In markup a conflict can pass for text, and the compiler would not complain.
  const conflict = indexOfConflict(text);
  if (conflict >= 0) refuseConflict(lines, conflict);
  try {
    return reader.read(lines, mayHoldMessages);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail('js-too-deep', 'the component is nested too deeply to be parsed', { file });
  }
}

function unmarkedTextOf(
  parts: ComponentParts,
  parsed: ParsedSource,
  lines: LineIndex,
  options: UnmarkedOptions,
): Diagnostic[] {
  const search = reportingErrors(lines, () => {
    const written: ComponentMarkup = { elements: [], texts: [], expressions: [] };
    parts.addMarkup?.(written);
    const parse = (code: Excerpt): ParsedSource =>
      parsePiece({ ...code, kind: 'expression' }, lines);
    const markup = completeMarkup(written, parsed, lines.text, parse);
    return { messages: [], diagnostics: findUnmarkedText(markup, parsed.comments, lines, options) };
  });
  return asSearchOnly(search).diagnostics;
}

/** Scans a component as one program, so that its markup sees the variables of its scripts. */
export function scanComponent(
  reader: ComponentReader,
  source: string,
  options: ScanOptions,
): ScanResult {
  const markers = markersFor(options);
  const hasAliases = markers.mayBeRenamedIn(source);
  const readsMarkup = options.defaultKeywords !== false;
  const mayHoldMessages = (text: string): boolean =>
    hasAliases || markers.mayBeCalledIn(text) || reader.markupMarker?.test(text) === true;
  const { unmarked } = options;
  const hasMarkers = mayHoldMessages(source);
  if (!hasMarkers && !unmarked) return { messages: [], diagnostics: [] };

  // Some compilers count their offsets from behind a byte-order mark.
  const lines = new LineIndex(source.replace(/^\ufeff/, ''), options.filename);
  const scanned = reportingErrors(lines, () => {
    const parts = readParts(reader, lines, mayHoldMessages);
    // A script without a message may still hold the variables that lead to a domain.
    const matters = ({ kind, lang = 'js', text }: Code): boolean =>
      (kind === 'script' && EXTENSIONS.has(lang)) || mayHoldMessages(text);
    const pieces = parts.code.filter(matters).map((code) => parsePiece(code, lines));
    const body = pieces.flatMap(({ program }) => program.body);
    const parsed: ParsedSource = {
      program: { type: 'Program', start: 0, end: lines.text.length, body } as Program,
      childKeys: pieces[0]?.childKeys ?? {},
      comments: [parts, ...pieces]
        .flatMap(({ comments }) => comments)
        .sort((a, b) => a.start - b.start),
      hasAliases,
      markupMessages: readsMarkup ? parts.messages : [],
    };
    const result = findMessages(parsed, lines, options);
    const texts = unmarked ? unmarkedTextOf(parts, parsed, lines, unmarked) : [];
    const diagnostics = [...result.diagnostics, ...parts.warnings, ...texts];
    return { ...result, diagnostics: diagnostics.sort(byPlace) };
  });
  return hasMarkers ? scanned : asSearchOnly(scanned);
}

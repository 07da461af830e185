import { LineIndex } from '@lexipo/utils';
import type { Program } from 'oxc-parser';
import { incompleteScan } from '../scanners/findings.js';
import { findMarkerCalls, type MarkerCall } from '../scanners/javascript/calls.js';
import { byPlace, findMessages } from '../scanners/javascript/find-messages.js';
import { type Markers, markersFor, mayNameDomain } from '../scanners/javascript/markers.js';
import { literalText } from '../scanners/javascript/syntax.js';
import { treeOfCalls, wholeTree } from '../scanners/javascript/tree.js';
import type { ScanOptions, ScanResult } from '../scanners/scanner.js';
import { asSearchOnly, findUnmarkedText } from '../unmarked/find.js';
import { addJsx, mayHoldJsx } from '../unmarked/jsx.js';
import type { Markup } from '../unmarked/markup.js';
import { loadChildKeys } from './web/child-keys.js';
import { parseCode, reportingErrors } from './web/parse.js';

/** The parser needs up to a hundred times a script's size in memory. */
const MAX_LENGTH = 8 * 2 ** 20;

function refuseSize(file: string | undefined): ScanResult {
  const message = `a script may have ${MAX_LENGTH} characters at most: exclude it if it is generated`;
  return incompleteScan([
    { code: 'source-too-large', severity: 'warning', message, file, line: 1 },
  ]);
}

/** Only the calls of markers, unless one of them has a variable for its domain. */
function smallestTree(json: string, markers: Markers): Program {
  const calls = treeOfCalls(json, markers.names);
  const passesVariable = ({ keyword, args }: MarkerCall): boolean => {
    const domain = keyword.domain === undefined ? undefined : args[keyword.domain];
    return domain !== undefined && literalText(domain) === undefined;
  };
  const tree = { program: calls, childKeys: loadChildKeys() };
  return findMarkerCalls(tree, markers).some(passesVariable) ? wholeTree(json) : calls;
}

/**
 * Finds the messages in JavaScript, TypeScript or JSX. A source without a marker is not parsed.
 * A fault in the source is a diagnostic in the result, and is not thrown.
 *
 * @example
 * scanJavaScript("__('Open')", { filename: 'menu.ts', domain: 'shop' }).messages;
 * // [{ msgid: 'Open', line: 1, domain: 'shop' }]
 */
export function scanJavaScript(source: string, options: ScanOptions = {}): ScanResult {
  const markers = markersFor(options);
  const { filename, unmarked } = options;
  const isMentioned = markers.areMentionedIn(source);
  const hasAliases = isMentioned && markers.mayBeRenamedIn(source);
  const hasMarkers = hasAliases || (isMentioned && markers.mayBeCalledIn(source));
  const searchesJsx = unmarked !== undefined && mayHoldJsx(source, filename ?? '');
  if (!hasMarkers && !searchesJsx) return { messages: [], diagnostics: [] };
  if (source.length > MAX_LENGTH) return refuseSize(filename);

  const lines = new LineIndex(source, filename);
  const scanned = reportingErrors(lines, () => {
    const { program: json, comments } = parseCode(source, filename ?? '', (at) => lines.locate(at));
    const needsWholeTree = searchesJsx || hasAliases || mayNameDomain(source);
    const program = needsWholeTree ? wholeTree(json) : smallestTree(json, markers);
    const tree = { program, childKeys: loadChildKeys() };
    const result = findMessages({ ...tree, comments, hasAliases }, lines, options);
    if (!searchesJsx) return result;
    const markup: Markup = { elements: [], texts: [] };
    addJsx(tree, source, markup);
    const texts = findUnmarkedText(markup, comments, lines, unmarked);
    return { ...result, diagnostics: [...result.diagnostics, ...texts].sort(byPlace) };
  });
  return hasMarkers ? scanned : asSearchOnly(scanned);
}

import { LineIndex } from '@lexipo/utils';
import type { Program } from 'oxc-parser';
import { findMarkerCalls, type MarkerCall } from '../scanners/javascript/calls.js';
import { findMessages } from '../scanners/javascript/find-messages.js';
import { type Markers, markersFor, mayNameDomain } from '../scanners/javascript/markers.js';
import { literalText } from '../scanners/javascript/syntax.js';
import { treeOfCalls, wholeTree } from '../scanners/javascript/tree.js';
import type { ScanOptions, ScanResult } from '../scanners/scanner.js';
import { loadChildKeys } from './web/child-keys.js';
import { parseCode, reportingErrors } from './web/parse.js';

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
  if (!markers.areMentionedIn(source)) return { messages: [], diagnostics: [] };
  const hasAliases = markers.mayBeRenamedIn(source);
  if (!hasAliases && !markers.mayBeCalledIn(source)) return { messages: [], diagnostics: [] };
  const { filename } = options;
  const lines = new LineIndex(source, filename);
  return reportingErrors(lines, () => {
    const { program: json, comments } = parseCode(source, filename ?? '', (at) => lines.locate(at));
    const needsVariables = hasAliases || mayNameDomain(source);
    const program = needsVariables ? wholeTree(json) : smallestTree(json, markers);
    return findMessages(
      { program, childKeys: loadChildKeys(), comments, hasAliases },
      lines,
      options,
    );
  });
}

import { LineIndex } from '@lexipo/utils';
import { findMessages } from '../scanners/javascript/find-messages.js';
import { type Markers, markersFor, mayNameDomain } from '../scanners/javascript/markers.js';
import { treeOfCalls, wholeTree } from '../scanners/javascript/tree.js';
import type { ScanOptions, ScanResult } from '../scanners/scanner.js';
import { parseCode, reportingErrors } from './web/parse.js';

/** Whether a marker's domain argument may be a variable, whose value is elsewhere in the file. */
function mayPassDomain(source: string, { table }: Markers): boolean {
  return [...table.values()]
    .flat()
    .some(({ name, domain }) => domain !== undefined && source.includes(name.split('.').at(-1)!));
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
  const hasAliases = markers.mayBeRenamedIn(source);
  if (!hasAliases && !markers.mayBeCalledIn(source)) return { messages: [], diagnostics: [] };
  const { filename } = options;
  const lines = new LineIndex(source, filename);
  return reportingErrors(lines, () => {
    const { program: json, comments } = parseCode(source, filename ?? '', (at) => lines.locate(at));
    const needsVariables = hasAliases || mayNameDomain(source) || mayPassDomain(source, markers);
    const program = needsVariables ? wholeTree(json) : treeOfCalls(json, markers.names);
    return findMessages({ program, comments, hasAliases }, lines, options);
  });
}

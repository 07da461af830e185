import type { CallExpression, Node, Program, TaggedTemplateExpression } from 'oxc-parser';
import { type Keyword, keywordFor } from '../keywords.js';
import { Aliases } from './aliases.js';
import type { Markers } from './markers.js';
import { calleeNames, lastName, walk } from './syntax.js';

interface Call {
  node: CallExpression | TaggedTemplateExpression;
  callee: Node;
  args: readonly Node[];
}

/** A call of a marker, in any of its spellings. */
export interface MarkerCall extends Call {
  keyword: Keyword;
  msgid: Node;
}

/** Reads ``f`a` `` and `f.call(that, 'a')` as `f('a')`. */
function plainCall(node: Call['node'], { table }: Markers): Call {
  if (node.type !== 'CallExpression') return { node, callee: node.tag, args: [node.quasi] };
  const { callee, arguments: args } = node;
  return callee.type === 'MemberExpression' && lastName(callee) === 'call' && !table.has('call')
    ? { node, callee: callee.object, args: args.slice(1) }
    : { node, callee, args };
}

/** The calls of markers in a tree. `visit` is shown every node on the way. */
export function findMarkerCalls(
  program: Program,
  markers: Markers,
  hasAliases = false,
  visit?: (node: Node, parent: Node) => void,
): MarkerCall[] {
  const { table, maxParts } = markers;
  const aliases = hasAliases ? new Aliases(markers) : undefined;
  const calls: Call[] = [];
  walk(program, (node, parent) => {
    visit?.(node, parent);
    aliases?.see(node, parent);
    if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
      calls.push(plainCall(node, markers));
    }
  });
  return calls.flatMap((call) => {
    const name =
      aliases?.markerOf(call.callee) ??
      calleeNames(call.callee, maxParts).find((candidate) => table.has(candidate));
    const keyword = name && keywordFor(table.get(name)!, call.args.length);
    if (!keyword) return [];
    // A tag has only its template, whichever argument the marker takes its msgid from.
    const isTag = call.node.type === 'TaggedTemplateExpression';
    const msgid = call.args[isTag ? 0 : keyword.msgid];
    return msgid ? [{ ...call, keyword, msgid }] : [];
  });
}

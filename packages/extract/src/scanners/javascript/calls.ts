import type { CallExpression, Node, TaggedTemplateExpression } from 'oxc-parser';
import { type Keyword, keywordFor } from '../keywords.js';
import { Aliases } from './aliases.js';
import type { Markers } from './markers.js';
import { calleeNames, lastName, type Tree, walk } from './syntax.js';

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

/** Reads ``f`a` ``, `f.call(that, 'a')` and `f.apply(that, ['a'])` as `f('a')`. */
function plainCall(node: Call['node'], { table }: Markers): Call {
  if (node.type !== 'CallExpression') return { node, callee: node.tag, args: [node.quasi] };
  const { callee, arguments: args } = node;
  if (callee.type !== 'MemberExpression') return { node, callee, args };
  const method = lastName(callee);
  if ((method !== 'call' && method !== 'apply') || table.has(method)) return { node, callee, args };
  const passed = args.slice(1);
  const [list] = passed;
  if (method === 'call' || list?.type !== 'ArrayExpression') {
    return { node, callee: callee.object, args: passed };
  }
  // A hole keeps its place; the array stands in for it, as something that is no literal.
  return { node, callee: callee.object, args: list.elements.map((item) => item ?? list) };
}

/** The calls of markers in a tree. `visit` is shown every node on the way. */
export function findMarkerCalls(
  tree: Tree,
  markers: Markers,
  hasAliases = false,
  visit?: (node: Node, parent: Node) => void,
): MarkerCall[] {
  const { table, maxParts } = markers;
  const aliases = hasAliases ? new Aliases(markers) : undefined;
  const calls: Call[] = [];
  walk(tree, (node, parent) => {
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
    const keyword = name && keywordFor(table.get(name) ?? [], call.args.length);
    if (!keyword) return [];
    // A tag has only its template, whichever argument the marker takes its msgid from.
    const isTag = call.node.type === 'TaggedTemplateExpression';
    const msgid = call.args[isTag ? 0 : keyword.msgid];
    return msgid ? [{ ...call, keyword, msgid }] : [];
  });
}

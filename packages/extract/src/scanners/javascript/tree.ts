// oxc hands its tree over as JSON, and turning all of that into objects costs more than parsing
// did. Quotes inside JSON strings are escaped, so a search for `"key":` only ever finds structure.
import type { Program } from 'oxc-parser';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Every node of a source. */
export function wholeTree(json: string): Program {
  return JSON.parse(json).node;
}

function endOfObject(json: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let at = start; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) at += Number(code === BACKSLASH);
    else if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth === 0) return at + 1;
  }
  return json.length;
}

/** A tree of only those calls whose callee holds one of the names, a regex alternation. */
export function treeOfCalls(json: string, names: string): Program {
  const landmarks = new RegExp(`"(?:(callee|tag)|arguments|quasi)":|:"(?:${names})"`, 'g');
  // The calls whose callee is being read, which ends where the arguments or the template start.
  const open: number[] = [];
  const callees: number[] = [];
  for (let match = landmarks.exec(json); match; match = landmarks.exec(json)) {
    if (match[1]) open.push(match.index);
    else if (match[0].endsWith(':')) open.pop();
    else callees.push(...open.slice(-1));
  }
  const body: Program['body'] = [];
  let end = 0;
  for (const callee of callees.sort((a, b) => a - b)) {
    // Only the node's type stands before its callee.
    const start = json.lastIndexOf('{', callee);
    if (start < end) continue;
    end = endOfObject(json, start);
    body.push(JSON.parse(json.slice(start, end)));
  }
  return { type: 'Program', body } as Program;
}

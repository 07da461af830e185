// A program may rely on the newlines and spaces around a message.
import type { Entry } from '../model/entry.js';
import { type Finding, formName, warning } from './finding.js';

interface Edge {
  verb: string;
  /** The character at this edge. */
  of(text: string): string;
  /** Matches a translation whose punctuation needs a space more or less than the msgid has here. */
  ignoreIf: RegExp;
}

const EDGES: readonly Edge[] = [
  // French has a space before these signs, and a full-width sign has its space built in.
  {
    verb: 'begin',
    of: (text) => text.charAt(0),
    ignoreIf: /^\s[:;!?»%]|^[\u3001-\u301f\uff01-\uff65]/,
  },
  {
    verb: 'end',
    of: (text) => text.charAt(text.length - 1),
    ignoreIf: /[\u3001-\u301f\uff01-\uff65]$/,
  },
];

const SPACES = ' \t\u00a0\u202f\u3000';
const isSpace = (char: string): boolean => char !== '' && SPACES.includes(char);

function differs(edge: Edge, what: string, isInMsgid: boolean, name: string): string {
  const [has, lacks] = isInMsgid ? ['msgid', name] : [name, 'msgid'];
  return `${has} ${edge.verb}s with ${what}, but ${lacks} does not`;
}

function newlineFault(edge: Edge, isInMsgid: boolean, name: string, form?: number): Finding {
  const message = differs(edge, 'a newline', isInMsgid, name);
  return { code: 'check-newline', severity: 'error', message, form };
}

const hasBlankEdge = (text: string): boolean => text.trim().length < text.length;

/** Compares the first and the last character of each string with those of the msgid. */
export function checkEdges(entry: Entry): Finding[] {
  const { msgid, msgidPlural = '', msgstr } = entry;
  const isSuspect = hasBlankEdge(msgid) || hasBlankEdge(msgidPlural) || msgstr.some(hasBlankEdge);
  return isSuspect ? compareEdges(entry) : [];
}

function compareEdges(entry: Entry): Finding[] {
  const { msgid, msgidPlural, msgstr } = entry;
  const findings: Finding[] = [];
  for (const edge of msgid === '' ? [] : EDGES) {
    const expected = edge.of(msgid);
    const ofPlural = edge.of(msgidPlural ?? msgid);
    const hasNewline = expected === '\n';
    if ((ofPlural === '\n') !== hasNewline)
      findings.push(newlineFault(edge, hasNewline, 'msgid_plural'));
    for (const [form, text] of msgstr.entries()) {
      const found = edge.of(text);
      if ((found === '\n') !== hasNewline) {
        findings.push(newlineFault(edge, hasNewline, formName(entry, form), form));
        continue;
      }
      const hasSpace = isSpace(found);
      if (hasSpace === isSpace(expected) || hasSpace === isSpace(ofPlural)) continue;
      if (text === '' || edge.ignoreIf.test(text)) continue;
      const message = differs(edge, 'a space', !hasSpace, formName(entry, form));
      findings.push(warning('check-whitespace', message, form));
    }
  }
  return findings;
}

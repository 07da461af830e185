// Java's `MessageFormat`: `{0}`, `{0,number,integer}`, `{0,choice,0#none|1#{0} files}`.
import { quoted } from '@lexipo/utils';
import { type Arguments, type Dialect, type Invalid, useArgument } from './dialect.js';

const ELEMENT = /^(\d+)(?:,(number|date|time|choice)(?:,(.*))?)?$/s;
const NUMBER_STYLE = /^(?:currency|percent|integer)$|[#0]/;
const QUOTED = /'[^']*'?/g;
/** A choice may hold further elements, and the parser recurses. */
const MAX_DEPTH = 20;

const TYPE_OF: Readonly<Record<string, string>> = {
  number: 'number',
  choice: 'number',
  date: 'date',
  time: 'date',
};

/** The offset of the brace that closes the one at `start`; -1 if there is none. */
function closingBrace(text: string, start: number): number {
  for (let offset = start, depth = 0; offset < text.length; offset++) {
    if (text[offset] === '{') depth++;
    else if (text[offset] === '}' && --depth === 0) return offset;
  }
  return -1;
}

function readElement(written: string, used: Arguments, depth: number): Invalid | undefined {
  const [, digits, kind = '', style] = ELEMENT.exec(written.slice(1, -1)) ?? [];
  const unquoted = style?.replace(QUOTED, '');
  const hasBadStyle =
    unquoted !== undefined &&
    ((kind === 'number' && !NUMBER_STYLE.test(unquoted)) ||
      (kind === 'choice' && /(?:^|\|)[#<≤]/.test(unquoted)));
  if (digits === undefined || hasBadStyle) {
    return { reason: `${quoted(written)} is not a placeholder; write '{' for a brace` };
  }
  const argument = { type: TYPE_OF[kind] ?? 'any', text: quoted(written) };
  const conflict = useArgument(used, `${Number(digits)}`, argument);
  return conflict ?? (kind === 'choice' ? readMessage(style ?? '', used, depth + 1) : undefined);
}

function readMessage(text: string, used: Arguments, depth: number): Invalid | undefined {
  if (depth > MAX_DEPTH) return { reason: `choices nest over ${MAX_DEPTH} deep` };
  let isQuoted = false;
  for (let offset = 0; offset < text.length; offset++) {
    const char = text[offset];
    if (char === "'") isQuoted = !isQuoted;
    if (isQuoted || (char !== '{' && char !== '}')) continue;
    const end = char === '{' ? closingBrace(text, offset) : -1;
    if (end < 0) return { reason: `a ${char} has no partner; write '${char}' for a brace` };
    const fault = readElement(text.slice(offset, end + 1), used, depth);
    if (fault) return fault;
    offset = end;
  }
  return undefined;
}

export const JAVA_FORMAT: Dialect = {
  parse(text) {
    const used: Arguments = new Map();
    return readMessage(text, used, 0) ?? used;
  },
  accepts: (wanted, given) => wanted.type === given.type,
};

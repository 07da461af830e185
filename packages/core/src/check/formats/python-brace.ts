// Python's `str.format`. msgfmt knows only a part of its syntax.
import { quoted } from '@lexipo/utils';
import {
  type Argument,
  type Arguments,
  type Dialect,
  type Invalid,
  kindByArguments,
} from './dialect.js';

const BRACE = /[{}]/g;
const FIELD = /\{([^{}!:]*)(![rsa])?(?::([^{}]*(?:\{[^{}]*\}[^{}]*){0,9}))?\}/y;
const STANDARD_SPEC = /^(?:.?[<>=^])?[-+ ]?z?#?\d*[,_]?(?:\.\d+)?(?<letter>[bcdoxXneEfFgG%s]?)$/su;
const NAME_KNOWN_TO_GNU =
  /^$|^(?:[A-Za-z_]\w*|\d+)(?:\.[A-Za-z_]\w*|\[(?:[A-Za-z_]\w*|\d+)\]){0,99}$/;
const SPEC_KNOWN_TO_GNU =
  /^(?:\{\w+\}|(?:[\0-\x7f]?[<>=^])?[-+ ]?#?\d*(?:\.\d+)?[bcdoxXneEfFgG%]?)$/;

// In a function, as a pattern with Unicode properties at the top would slow every start.
const isName = (text: string): boolean =>
  /^[\p{L}\p{M}\p{N}_]{0,999}(?:\.[\p{L}\p{N}_]{1,999}|\[[^\]]{1,999}\]){0,99}$/u.test(text);

/** Empty if any value will do. Only a class with a format of its own, such as a date, takes `custom`. */
function typeOfSpec(spec: string): string {
  if (spec.includes('{')) return '';
  const letter = STANDARD_SPEC.exec(spec)?.groups?.letter;
  if (letter === undefined) return 'custom';
  if (letter === '' || letter === 'n') return '';
  if (letter === 's') return 'string';
  return 'bcdoxX'.includes(letter) ? 'int' : 'float';
}

function accepts({ type: wanted }: Argument, { type: given }: Argument): boolean {
  if (given === '' || given === wanted) return true;
  if (given === 'custom') return false;
  return wanted === '' || wanted === 'custom' || (wanted === 'int' && given === 'float');
}

/** Of two uses of one field, the one that asks more of its value is kept. */
function useField(used: Arguments, key: string, argument: Argument): void {
  const earlier = used.get(key);
  const kept = earlier && (earlier.type === 'custom' || argument.type === '') ? earlier : argument;
  used.set(key, {
    ...kept,
    isUnknownToGnu: argument.isUnknownToGnu || earlier?.isUnknownToGnu,
    isOptional: argument.isOptional && (earlier?.isOptional ?? true),
  });
}

function nextBrace(text: string, from: number): number {
  BRACE.lastIndex = from;
  return BRACE.exec(text)?.index ?? -1;
}

/** GNU gettext takes a `}` without a partner for text, and Python refuses it. */
function parse(text: string, allowsLoneCloser = false): Arguments | Invalid {
  const used: Arguments = new Map();
  let automatic = 0;
  let hasNumbered = false;
  const keyOf = (field: string): string => {
    hasNumbered ||= /^\d/.test(field);
    return /^(?:$|[.[])/.test(field) ? `${automatic++}${field}` : field;
  };
  for (let offset = nextBrace(text, 0); offset >= 0; ) {
    if (text[offset + 1] === text[offset]) {
      offset = nextBrace(text, offset + 2);
      continue;
    }
    if (allowsLoneCloser && text[offset] === '}') {
      offset = nextBrace(text, offset + 1);
      continue;
    }
    FIELD.lastIndex = offset;
    const [written, name = '', conversion, spec = ''] = FIELD.exec(text) ?? [];
    if (written === undefined || !isName(name)) {
      const start = quoted(text.slice(offset, offset + 20).replace(/\}.*/s, '}'));
      return { reason: `${start} is not a placeholder; write {{ or }} for a brace` };
    }
    const isUnknownToGnu =
      conversion !== undefined || !NAME_KNOWN_TO_GNU.test(name) || !SPEC_KNOWN_TO_GNU.test(spec);
    useField(used, keyOf(name), { type: typeOfSpec(spec), text: quoted(written), isUnknownToGnu });
    for (const [, nested = ''] of spec.matchAll(/\{([^{}!:]*)/g)) {
      useField(used, keyOf(nested), { type: '', text: quoted(written), isOptional: true });
    }
    offset = nextBrace(text, offset + written.length);
  }
  if (automatic > 0 && hasNumbered)
    return { reason: 'it mixes {} with numbered fields such as {0}' };
  // msgfmt passes over a message that it cannot read, and Python does not mind an unused value.
  const fields = [...used.values()];
  if (fields.some((field) => field.isUnknownToGnu)) {
    for (const field of fields) field.isOptional = true;
  }
  return used;
}

export const PYTHON_BRACE_FORMAT: Dialect = {
  parse,
  accepts,
  kindForGnu: (text) => kindByArguments(parse(text, true)),
};

// C++'s `std::format`: `{}`, `{0:>8.2f}`, `{:{}}`.
import { quoted } from '@lexipo/utils';
import {
  type Argument,
  type Arguments,
  type Dialect,
  type Invalid,
  kindByArguments,
} from './dialect.js';

const FIELD_OR_BRACE = /\{\{|\}\}|\{(0|[1-9]\d*)?(?::((?:[^{}]|\{\d*\}){0,99}))?\}|[{}]/g;
const SPEC =
  /^(?:(?<fill>[^{}])?[<>^])?(?<signs>[-+ ]?#?0?)(?:[1-9]\d*|\{(?<width>0|[1-9]\d*|)\})?(?<dot>\.(?:\d+|\{(?<precision>0|[1-9]\d*|)\}))?(?<locale>L)?(?<letter>[aAbBcdeEfFgGopsxX])?$/u;

const ALL_TYPES = ['integer', 'float', 'character', 'string', 'bool', 'pointer'];

/** The types of value that a letter can print, and how it shows those that have several looks. */
function meaningOf(letter: string | undefined): { types: string[]; look?: string } {
  if (letter === undefined) return { types: ALL_TYPES };
  if ('bBdoxX'.includes(letter)) return { types: ['integer', 'character', 'bool'], look: 'number' };
  if (letter === 'c') return { types: ['integer', 'character'], look: 'character' };
  if (letter === 's') return { types: ['string', 'bool'], look: 'word' };
  return { types: [letter === 'p' ? 'pointer' : 'float'] };
}

const common = (a: readonly string[], b: readonly string[]): string[] =>
  a.filter((item) => b.includes(item));

/** What the fields of a string ask of one argument. */
interface ArgumentUse {
  /** The types that suit all the fields. */
  types: string[];
  looks: string[];
}

function useOf({ signs, dot, locale, letter }: Record<string, string | undefined>): ArgumentUse {
  const meaning = meaningOf(letter);
  let { types } = meaning;
  if (signs && meaning.look !== 'number') types = common(types, ['integer', 'float']);
  if (dot) types = common(types, ['float', 'string']);
  if (locale) types = common(types, ['integer', 'float', 'character', 'bool']);
  return { types, looks: meaning.look ? [meaning.look] : [] };
}

/** Packs a use into a string, because an argument's `type` is a string in every dialect. */
const toType = ({ types, looks }: ArgumentUse): string => `${types.join()};${looks.join()}`;

function fromType({ type }: Argument): ArgumentUse {
  const [types = [], looks = []] = type.split(';').map((list) => list.match(/\w+/g) ?? []);
  return { types, looks };
}

function useField(used: Arguments, key: number, argument: Argument): Invalid | undefined {
  const earlier = used.get(key);
  const [before, added] = [fromType(earlier ?? argument), fromType(argument)];
  const types = common(before.types, added.types);
  if (types.length === 0) {
    const fields = earlier ? `both ${earlier.text} and ${argument.text}` : argument.text;
    return { reason: `no type of value suits ${fields}` };
  }
  used.set(key, {
    type: toType({ types, looks: [...new Set([...before.looks, ...added.looks])] }),
    text: earlier && types.length === before.types.length ? earlier.text : argument.text,
    isUnknownToGnu: argument.isUnknownToGnu || earlier?.isUnknownToGnu,
  });
  return undefined;
}

function parse(text: string): Arguments | Invalid {
  const used: Arguments = new Map();
  let automatic = 0;
  let hasNumbered = false;
  // Diagnostics count the arguments from 1, as msgfmt does.
  const keyOf = (digits: string | undefined): number => {
    hasNumbered ||= Boolean(digits);
    return digits ? Number(digits) + 1 : ++automatic;
  };
  for (const { 0: written, 1: digits, 2: spec = '', index } of text.matchAll(FIELD_OR_BRACE)) {
    if (written === '{{' || written === '}}') continue;
    const parts = written.length > 1 ? SPEC.exec(spec)?.groups : undefined;
    if (!parts) {
      const start = quoted(text.slice(index, index + 20).replace(/\}.*/s, '}'));
      return { reason: `${start} is not a placeholder; write {{ or }} for a brace` };
    }
    const field = { text: quoted(written), isUnknownToGnu: (parts.fill ?? '') > '\x7f' };
    let fault = useField(used, keyOf(digits), { ...field, type: toType(useOf(parts)) });
    for (const nested of [parts.width, parts.precision]) {
      if (nested === undefined) continue;
      const type = toType({ types: ['integer'], looks: [] });
      fault ??= useField(used, keyOf(nested), { ...field, type });
    }
    if (fault) return fault;
  }
  if (automatic > 0 && hasNumbered) {
    return { reason: 'it mixes {} with numbered fields such as {0}' };
  }
  return used;
}

export const CPP_FORMAT: Dialect = {
  parse,
  // The translation must suit every value that the msgid suits, and show it in the same way.
  accepts(wanted, given) {
    const [source, translation] = [fromType(wanted), fromType(given)];
    return (
      source.types.every((type) => translation.types.includes(type)) &&
      translation.looks.every((look) => source.looks.includes(look))
    );
  },
  kindForGnu(text) {
    if (kindByArguments(parse(text)) === 'invalid') return 'invalid';
    // GNU counts `{{` as a directive.
    return /[{}]/.test(text) ? 'format' : 'text';
  },
};

// Faults to plant in translations. The patterns owe nothing to the checker's own grammar.
import type { Picker } from './random.js';

type Fault = (placeholder: string) => string;

export interface PlantedStyle {
  name: string;
  pattern: RegExp;
  faults: readonly Fault[];
  /** For a style that the corpus lacks: how to respell Python's `%(name)s` in it. */
  respelling?: string;
}

const drop: Fault = () => '';
const split: Fault = (text) => `${text[0]} ${text.slice(1)}`;
const cutShort: Fault = (text) => `${text.slice(0, -1)} `;
const rename: Fault = (text) => text.replace(/\w+/, '$&x');
const renumber: Fault = (text) => text.replace(/\d+/, (number) => `${(Number(number) + 5) % 10}`);
const retype: Fault = (text) => text.slice(0, -1) + (text.endsWith('s') ? 'd' : 's');
const repeat: Fault = (text) => `${text} ${text}`;
const widen: Fault = (text) => String.fromCharCode(text.charCodeAt(0) + 0xfee0) + text.slice(1);
const flipSlash: Fault = (tag) => tag.replace(/<(\/?)/, (_, slash) => (slash ? '<' : '</'));
const addHandler: Fault = (tag) => `${tag}<img src=x onerror=go()>`;
const translateKeyword: Fault = (text) => text.replace(/plural|select|other/, 'anders');

const NAMED = [drop, rename, cutShort, widen];

// biome-ignore format: a line per style reads as the table that it is
export const PLANTED_STYLES: readonly PlantedStyle[] = [
  { name: '%s', pattern: /(?<!%)%[sd]/g, faults: [drop, split, retype, repeat, widen] },
  { name: '%1$s', pattern: /%\d\$[sd]/g, faults: [drop, split, retype, renumber, widen, cutShort] },
  { name: '%(name)s', pattern: /%\(\w+\)[sd]/g, faults: [...NAMED, split, retype] },
  { name: '{name}', pattern: /(?<![$%{])\{[a-z_]\w*\}/gi, faults: NAMED },
  { name: '{0}', pattern: /(?<![$%{])\{\d\}/g, faults: [drop, renumber, cutShort, widen] },
  { name: '%{name}', pattern: /%\{\w+\}/g, faults: [...NAMED, split], respelling: '%{$1}' },
  { name: '{{name}}', pattern: /\{\{\w+\}\}/g, faults: [...NAMED, split], respelling: '{{$1}}' },
  { name: '{{$name | filter}}', pattern: /\{\{\$\w+ \| x\}\}/g, faults: [...NAMED, split], respelling: '{{$$$1 | x}}' },
  { name: '%name%', pattern: /%\w{2,}%/g, faults: [...NAMED, split], respelling: '%$1%' },
  { name: '${name}', pattern: /\$\{\w+\}/g, faults: [...NAMED, split], respelling: '$${$1}' },
  { name: '$0', pattern: /(?<!%\d)\$\d\b/g, faults: [drop, split, renumber, widen] },
  { name: '%1', pattern: /%\d(?![\w$.])/g, faults: [drop, split, renumber, widen] },
  { name: 'ICU', pattern: /\{\w+, (?:plural|select),|\bother \{/g, faults: [drop, rename, cutShort, translateKeyword] },
  { name: 'HTML', pattern: /<\/?(?:[abip]|br|code|em|li|span|strong)(?: [^<>]*)?>/g, faults: [drop, split, rename, cutShort, flipSlash, addHandler] },
  { name: '<0>', pattern: /<\/?\d>/g, faults: [drop, split, renumber, cutShort, flipSlash] },
];

/** Damages a placeholder that both texts have. Undefined if they share none. */
export function plantFault(
  { pattern, faults }: PlantedStyle,
  msgid: string,
  translation: string,
  pick: Picker,
): string | undefined {
  const inMsgid = new Set(msgid.match(pattern));
  const candidates = [...translation.matchAll(pattern)].filter(([text]) => inMsgid.has(text));
  if (candidates.length === 0) return undefined;
  const { 0: text, index } = pick(candidates);
  return translation.slice(0, index) + pick(faults)(text) + translation.slice(index + text.length);
}

import { splitAt } from './named.js';

/** `<link>…</link>` with what stands inside it, or `<br/>`, which has no children. */
export interface Tag<Leaf> {
  kind: 'tag';
  name: string;
  children: RichPart<Leaf>[];
}

/** Text, a placeholder, or a tag around more of these. */
export type RichPart<Leaf> = string | Leaf | Tag<Leaf>;

/** The parts of a message with tags, or why its tags are broken. */
export type RichText<Leaf> =
  { parts: RichPart<Leaf>[]; fault?: undefined } | { parts?: undefined; fault: string };

/** Whoever walks the tree recurses, so its depth must have a limit. */
export const MAX_TAG_DEPTH = 100;

/** What the name of a tag is made of. */
export const TAG_NAME = '[\\p{L}\\d_][\\p{L}\\p{M}\\d_-]*';

/** Made when first needed, as Unicode properties would slow every start. */
let tagPattern: RegExp | undefined;

/**
 * Finds the tags in the text parts of a message, and nests the parts by them. A tag has a name and
 * no attributes; any other `<` is text, and so is markup inside a placeholder. It never throws:
 * tags that are not balanced, or nest more than 100 deep, give a `fault`.
 *
 * @example
 * parseTags(parsePlaceholders('Read the <link>terms</link>')).parts;
 * // ['Read the ', { kind: 'tag', name: 'link', children: ['terms'] }]
 */
export function parseTags<Leaf extends object>(flat: readonly (string | Leaf)[]): RichText<Leaf> {
  tagPattern ??= new RegExp(`</(${TAG_NAME})\\s*>|<(${TAG_NAME})\\s*(/?)>`, 'gu');
  const parts: RichPart<Leaf>[] = [];
  const open: Tag<Leaf>[] = [];
  const add = (part: RichPart<Leaf>): unknown => (open.at(-1)?.children ?? parts).push(part);

  for (const part of flat) {
    if (typeof part !== 'string') {
      add(part);
      continue;
    }
    for (const piece of splitAt(part, tagPattern, (match) => match)) {
      if (typeof piece === 'string') {
        add(piece);
        continue;
      }
      const [, closed, name, selfClosing] = piece;
      if (name === undefined) {
        const innermost = open.pop()?.name;
        if (innermost === undefined) return { fault: `</${closed}> closes nothing` };
        if (innermost !== closed) return { fault: `<${innermost}> is closed by </${closed}>` };
        continue;
      }
      const tag: Tag<Leaf> = { kind: 'tag', name, children: [] };
      add(tag);
      if (!selfClosing) open.push(tag);
      if (open.length > MAX_TAG_DEPTH) return { fault: `tags nest over ${MAX_TAG_DEPTH} deep` };
    }
  }
  const unclosed = open.at(-1);
  return unclosed ? { fault: `<${unclosed.name}> is not closed` } : { parts };
}

// Tags as HTML and the rich text of other libraries write them: unlike ours, they have attributes.
import { TAG_NAME } from './tags.js';

export interface MarkupTag {
  /** As it was written. */
  source: string;
  index: number;
  name: string;
  role: 'opening' | 'closing' | 'whole';
  /** All between the name and the end. */
  attributes: string;
}

function tagPattern(name: string): RegExp {
  return new RegExp(
    // A numbered tag has no attributes: `<10 MB or >1 GB` is text. `%<b>d` is Ruby's placeholder.
    `(?<!(?<![\\d%] ?)%(?=<\\w+>))<(?!\\d+\\s+[^\\s/>])(/?)(${name}(?::${name})?)(?=[\\s/>"%{])([^<>]*)>`,
    'gu',
  );
}

/** Made when first needed, as Unicode properties would slow every start. */
let markupTag: RegExp | undefined;

/** All that has the shape of a tag. That includes text such as `<file>`: the caller must judge. */
export function findMarkupTags(text: string): MarkupTag[] {
  if (!text.includes('<')) return [];
  markupTag ??= tagPattern(TAG_NAME);
  return Array.from(text.matchAll(markupTag), (match): MarkupTag => {
    const [source, slash, name = '', attributes = ''] = match;
    const role = slash ? 'closing' : attributes.endsWith('/') ? 'whole' : 'opening';
    return { source, index: match.index, name, role, attributes };
  });
}

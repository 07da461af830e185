// A tag's attributes may be translated, but they must stay attributes, and must not start to run code.
import { quoted } from '@lexipo/utils';
import { looksLikeIcu } from '../placeholders/icu.js';
import type { MarkupTag } from '../placeholders/markup.js';
import type { Difference } from './formats/compare.js';

/**
 * A browser reads on past a `>` in a quoted value, and also runs a tag that is never finished.
 * A tag of very many parts takes the rest of the text, which spares the matcher's stack.
 */
const TAG_IN_BROWSER = /<\/?[a-z](?:=\s*(?:"[^"]*"?|'[^']*'?)|[^>=]+|=){0,999}(?:[^>].*)?/gis;
const RUNS_SCRIPT =
  /[\s"'/]on[a-z]{3,30}\s*=|=\s*(?:["']\s*)?(?:javascript:|data:text\/html)|<script\s|<\/script/gi;
const CURLY_QUOTE = /=\s*[“”„‘’«»]/;
const ADDRESS = /\s(href|src)\s*=/i;

/** How often a text has each handler, script address and script element. */
function countScripts(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const found of text.match(TAG_IN_BROWSER)?.join('>').match(RUNS_SCRIPT) ?? []) {
    const script = found.replace(/[\s"'=]|^\//g, '').toLowerCase();
    counts.set(script, (counts.get(script) ?? 0) + 1);
  }
  return counts;
}

/** The first thing in a translation that runs code, beyond what one of the `originals` has. */
export function addedScript(
  originals: readonly string[],
  translation: string,
  source: string,
): Difference[] {
  const scripts = countScripts(translation);
  if (scripts.size === 0) return [];
  const allowed = originals.map(countScripts);
  const hasBranches = looksLikeIcu(translation);
  for (const [script, count] of scripts) {
    const known = Math.max(...allowed.map((counts) => counts.get(script) ?? 0));
    // Each branch of an ICU message may repeat a tag.
    if (count <= known || (known > 0 && hasBranches)) continue;
    const complaint = `adds ${quoted(script)} to ${source}, and that runs a script`;
    return [{ code: 'check-markup-script', complaint }];
  }
  return [];
}

function hasBrokenQuotes({ attributes }: MarkupTag): boolean {
  return attributes.split('"').length % 2 === 0 || CURLY_QUOTE.test(attributes);
}

const addressOf = ({ attributes }: MarkupTag): string | undefined => ADDRESS.exec(attributes)?.[1];

/** For a translation that has the right tags: a quote or an address that one of them has lost. */
export function brokenAttributes(
  wanted: readonly MarkupTag[],
  given: readonly MarkupTag[],
  source: string,
): Difference[] {
  if (wanted.some(hasBrokenQuotes)) return [];
  const broken = given.find(hasBrokenQuotes);
  if (broken) {
    const complaint = `has broken tags: ${quoted(broken.source)} needs two straight quotes around each value`;
    return [{ code: 'check-markup-unbalanced', complaint }];
  }
  const linked = wanted.find(addressOf);
  if (!linked || given.some(addressOf)) return [];
  const complaint = `lacks the ${addressOf(linked)} that <${linked.name}> has in ${source}`;
  return [{ code: 'check-markup-missing', complaint }];
}

/**
 * Takes the context tags out of a msgid, and adds their names to `tags`: `{name<gender}` becomes
 * `{name}`, and `{<style}` goes. Do this before `parsePlaceholders`. It never throws.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function removeContextTags(text: string, tags: Set<string> = new Set()): string {
  if (!text.includes('<')) return text;
  const takeTag = (match: string, tag: string | undefined): string => {
    if (tag === undefined) return match;
    tags.add(tag);
    return '';
  };
  // Quotes are passed over, because a default may hold markup.
  return text.replace(/\{[^{}]+\}/g, (placeholder) =>
    placeholder.replace(/"[^"]*"|'[^']*'|<(\w+)/g, takeTag).replace('{}', ''),
  );
}

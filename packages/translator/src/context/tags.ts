export interface TaggedMessage {
  /** As it stands in catalogs. */
  msgid: string;
  /** Each once, in order of appearance. */
  tags: string[];
}

/** Takes the tags out of a msgid and adds them to a set. */
export function removeTags(text: string, tags: Set<string>): string {
  if (!text.includes('<')) return text;
  return text.replace(/\{[^{}]+\}/g, (placeholder) =>
    placeholder
      // A quoted default may hold markup.
      .replace(/"[^"]*"|'[^']*'|<(\w+)/g, (match, tag) => (tag && tags.add(tag) ? '' : match))
      .replace('{}', ''),
  );
}

/** Takes the context tags out of a msgid: `{name<gender}` becomes `{name}`, and `{<style}` goes. */
export function splitContextTags(text: string): TaggedMessage {
  const tags = new Set<string>();
  return { msgid: removeTags(text, tags), tags: [...tags] };
}

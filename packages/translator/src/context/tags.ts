export interface TaggedMessage {
  /** As it stands in catalogs. */
  msgid: string;
  /** Each once, in order of appearance. */
  tags: string[];
}

/** Takes the context tags out of a msgid: `{name<gender}` becomes `{name}`, and `{<style}` goes. */
export function splitContextTags(text: string): TaggedMessage {
  const tags = new Set<string>();
  const msgid = text.replace(/\{[^{}]*\}/g, (placeholder) => {
    // A quoted default may hold markup.
    const rest = placeholder.replace(/"[^"]*"|'[^']*'|<(\w+)/g, (match, tag?: string) =>
      tag && tags.add(tag) ? '' : match,
    );
    return rest === '{}' && rest !== placeholder ? '' : rest;
  });
  return { msgid, tags: [...tags] };
}

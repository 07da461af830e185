import { removeContextTags } from '@lexipo/core';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';

/** A msgid apart from its context tags. */
export interface TaggedMessage {
  /** As it stands in catalogs. */
  msgid: string;
  /** Each once, in order of appearance. */
  tags: string[];
}

/** Takes the context tags out of a msgid: `{name<gender}` becomes `{name}`, and `{<style}` goes. */
export function splitContextTags(text: string): TaggedMessage {
  const tags = new Set<string>();
  return { msgid: removeContextTags(text, tags), tags: [...tags] };
}

/** The same for the translator's own use: the result is shared, and must not be changed. */
export const contextTagsOf = /* @__PURE__ */ memoize(MAX_CACHED_TEMPLATES, splitContextTags);

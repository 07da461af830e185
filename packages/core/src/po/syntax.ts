import type { EntrySyntax } from '../model/origin.js';
import { findFormSpans, findWrittenStrings } from './field-spans.js';
import { findFlagsAfterEquals, parseComments, splitFlags } from './parse-comments.js';

/** What the parser leaves for an entry to read when it is asked. */
export const PO_SYNTAX: EntrySyntax = {
  comments: parseComments,
  flags: ({ flagText }) => splitFlags(flagText),
  flagsAfterEquals: findFlagsAfterEquals,
  formStart: (origin, index) => findFormSpans(origin)[index]?.keyword,
  formStrings: findWrittenStrings,
};

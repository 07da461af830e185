/** What an entry's strings were before an update made it fuzzy: its `#|` lines. */
export interface PreviousStrings {
  msgctxt?: string;
  msgid: string;
  msgidPlural?: string;
}

/** Everything that stands before an entry's first keyword. */
export interface Comments {
  comments: string[];
  extractedComments: string[];
  references: string[];
  flags: string[];
  previous: PreviousStrings | undefined;
}

export function copyComments(from: Partial<Comments>): Comments {
  return {
    comments: from.comments?.slice() ?? [],
    extractedComments: from.extractedComments?.slice() ?? [],
    references: from.references?.slice() ?? [],
    flags: from.flags?.slice() ?? [],
    previous: from.previous && { ...from.previous },
  };
}

export function sameStrings(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((text, index) => text === b[index]);
}

export function samePrevious(a?: PreviousStrings, b?: PreviousStrings): boolean {
  return a?.msgid === b?.msgid && a?.msgctxt === b?.msgctxt && a?.msgidPlural === b?.msgidPlural;
}

export function sameComments(a: Comments, b: Comments): boolean {
  return (
    sameStrings(a.references, b.references) &&
    sameStrings(a.flags, b.flags) &&
    sameStrings(a.comments, b.comments) &&
    sameStrings(a.extractedComments, b.extractedComments) &&
    samePrevious(a.previous, b.previous)
  );
}

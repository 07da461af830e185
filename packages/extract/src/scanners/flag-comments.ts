// GNU's comments that set a message's flags, such as `xgettext:no-c-format`.

const FLAG = /(?<![^\s,:])(?:[a-z][a-z+-]{0,40}-format|(?:no-)?wrap|range: *\d+\.\.\d+)(?![^\s,])/g;

/** The flags that a line of a comment sets. */
export function flagsInComment(line: string): string[] {
  const at = line.indexOf('xgettext:');
  const flags = at < 0 ? [] : (line.slice(at).match(FLAG) ?? []);
  return flags.map((flag) =>
    flag
      .replace(/^possible-/, '')
      .replace(/^impossible-/, 'no-')
      .replace(/: */, ': '),
  );
}

/** A message's flags, after those that its comment sets: `no-c-format` replaces `c-format`. */
export function overruleFlags(
  flags: readonly string[] | undefined,
  set: readonly string[],
): string[] {
  const all = [...(flags ?? []), ...set];
  const bySubject = new Map(all.map((flag) => [flag.replace(/^no-/, ''), flag]));
  // Wrapping is the default, and GNU writes no flag for it.
  return [...bySubject.values()].filter((flag) => flag !== 'wrap');
}

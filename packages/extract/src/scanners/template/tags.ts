/** The marks around directives, in one stretch of a template. */
export interface Tags {
  open: readonly string[];
  close: readonly string[];
  /** Makes the rest of a line that starts with it a directive. */
  outline?: string;
}

export const DEFAULT_TAGS: Tags = { open: ['[%'], close: ['%]'] };
export const VERSION_1_TAGS: Tags = { open: ['[%', '%%'], close: ['%]', '%%'] };

const TAG_STYLES: Readonly<Record<string, Tags>> = {
  default: DEFAULT_TAGS,
  template: DEFAULT_TAGS,
  tt2: DEFAULT_TAGS,
  template1: VERSION_1_TAGS,
  outline: { ...DEFAULT_TAGS, outline: '%%' },
  metatext: { open: ['%%'], close: ['%%'] },
  html: { open: ['<!--'], close: ['-->'] },
  mason: { open: ['<%'], close: ['>'] },
  asp: { open: ['<%'], close: ['%>'] },
  php: { open: ['<?'], close: ['?>'] },
  star: { open: ['[*'], close: ['*]'] },
};

const MAX_TAG_LENGTH = 100;

/** The tags that `TAGS star`, `TAGS <+ +>` or `TAGS <+ +> >>` switches to. */
export function tagsNamedBy(code: string, anyCase: boolean): Tags | undefined {
  if (!(anyCase ? /^\s*TAGS\s/i : /^\s*TAGS\s/).test(code)) return undefined;
  const [, open = '', close, outline] = code.trim().split(/\s+/);
  if (close === undefined) return Object.hasOwn(TAG_STYLES, open) ? TAG_STYLES[open] : undefined;
  // In lower case, `tags` is more often a variable, as in `tags = []`.
  if (!code.includes('TAGS') && /^(?:\w|[=|_?]$)/.test(open)) return undefined;
  const length = open.length + close.length + (outline?.length ?? 0);
  return length > MAX_TAG_LENGTH ? undefined : { open: [open], close: [close], outline };
}

const anyOf = (tags: readonly string[]): string =>
  tags.map((tag) => tag.replace(/\W/g, '\\$&')).join('|') || '(?!)';

/** Searches for one set of tags. */
export interface TagFinders {
  /** Its first group holds an outline tag. */
  open: RegExp;
  /** Matches an outline tag at one place, which need not be the start of a line. */
  openHere: RegExp;
  close: RegExp;
  /** Finds either kind, in a comment. Its first group holds an opening tag. */
  nested: RegExp;
}

export function findersOf({ open, close, outline }: Tags): TagFinders {
  const outlines = outline === undefined ? [] : [outline];
  const onlyOpen = open.filter((tag) => !close.includes(tag));
  return {
    open: new RegExp(`(?<![^\\n])(${anyOf(outlines)})|${anyOf(open)}`, 'g'),
    openHere: new RegExp(`(${anyOf(outlines)})`, 'y'),
    close: new RegExp(anyOf(close), 'g'),
    nested: new RegExp(`(${anyOf(onlyOpen)})|${anyOf(close)}`, 'g'),
  };
}

/** One flag of a command: how it is spelled, what it takes and how `--help` shows it. */
export interface Flag {
  /** The heading that `--help` lists it under. */
  group: string;
  help: string;
  /** Other long names. */
  aliases?: readonly string[];
  /** Names that take one dash. */
  short?: readonly string[];
  /** What `--help` calls its value, such as FILE. A flag without one is a switch. */
  value?: string;
  /**
   * The value may be left out, and is then `true`. With `next` it is the next argument unless that
   * looks like a flag; with `attached` it counts only as `--flag=value` or `-fvalue`.
   */
  optional?: 'next' | 'attached';
  /** The value is a whole number, zero or more. */
  integer?: true;
  /** Values are collected in a list; a switch is counted. Otherwise the last one wins. */
  repeatable?: true;
  /** `--noX` and `--no-X` give `false`. */
  negatable?: true;
}

/** Flags by their main long name. Declare it `as const satisfies FlagTable`. */
export type FlagTable = Readonly<Record<string, Flag>>;

type OneValue<F> =
  (F extends { integer: true } ? number : string) | (F extends { optional: string } ? true : never);

type FlagValue<F> = F extends { value: string }
  ?
      | (F extends { repeatable: true } ? OneValue<F>[] : OneValue<F>)
      | (F extends { negatable: true } ? false : never)
  : F extends { repeatable: true }
    ? number
    : boolean;

/** A flag that was not given is `undefined`. */
export type FlagValues<Table extends FlagTable> = {
  -readonly [Name in keyof Table]?: FlagValue<Table[Name]>;
};

/** One way to write a flag. */
export interface Spelling {
  /** With its dashes, such as `--no-wrap`. */
  text: string;
  name: string;
  flag: Flag;
  negated: boolean;
}

/** Every way to write each flag of a table. */
export function spellingsOf(table: FlagTable): Spelling[] {
  const spellings: Spelling[] = [];
  for (const [name, flag] of Object.entries(table)) {
    for (const short of flag.short ?? []) {
      spellings.push({ text: `-${short}`, name, flag, negated: false });
    }
    for (const long of [name, ...(flag.aliases ?? [])]) {
      spellings.push({ text: `--${long}`, name, flag, negated: false });
      if (!flag.negatable) continue;
      spellings.push({ text: `--no-${long}`, name, flag, negated: true });
      spellings.push({ text: `--no${long}`, name, flag, negated: true });
    }
  }
  return spellings;
}

/** The placeholder as it follows a flag's name: ` FILE`, ` [X]`, `[=X]` or nothing. */
export function valueSuffix({ value, optional }: Flag): string {
  if (value === undefined) return '';
  if (optional === undefined) return ` ${value}`;
  return optional === 'next' ? ` [${value}]` : `[=${value}]`;
}

/** A line per flag with all its spellings: what a command's compatibility snapshot holds. */
export function flagSpellings(table: FlagTable): string[] {
  const spellings = spellingsOf(table);
  return Object.entries(table).map(([name, flag]) => {
    const own = spellings.filter((spelling) => spelling.name === name);
    return own.map(({ text }) => text).join(' ') + valueSuffix(flag);
  });
}

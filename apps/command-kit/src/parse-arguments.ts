import { fail, nearest, quoted } from '@lexipo/utils';
import { type Flag, type FlagTable, type FlagValues, type Spelling, spellingsOf } from './flags.js';

/** The options of {@link parseArguments}. */
export interface ParseOptions {
  /** Any letter case, and one or two dashes before any name. Short flags cannot be bundled. */
  loose?: boolean;
  /** `Io.platform`. On `win32`, a loose flag may also start with `/`. */
  platform?: string;
}

/** A command line, taken apart. */
export interface ParsedArguments<Table extends FlagTable> {
  flags: FlagValues<Table>;
  /** The arguments that are not flags; `-` is one. */
  operands: string[];
  /** The main names of the given flags in their order, for flags that override each other. */
  order: (keyof Table & string)[];
}

/** Throws the error for a wrong command line. */
export function usageError(message: string): never {
  return fail('usage', message);
}

function looksLikeFlag(argument: string): boolean {
  return argument.length > 1 && argument.startsWith('-');
}

function wholeNumber(text: string, spelling: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  return usageError(`${spelling} needs a whole number, not ${quoted(text)}`);
}

class ArgumentParser {
  readonly flags: Record<string, unknown> = {};
  readonly operands: string[] = [];
  readonly order: string[] = [];
  private readonly spellings = new Map<string, Spelling>();
  private position = 0;

  constructor(
    table: FlagTable,
    private readonly args: readonly string[],
    private readonly options: ParseOptions,
  ) {
    for (const spelling of spellingsOf(table)) {
      this.spellings.set(this.keyOf(spelling.text), spelling);
    }
  }

  parse(): void {
    const allowsSlash = this.options.loose && this.options.platform === 'win32';
    let flagsEnded = false;
    for (;;) {
      const argument = this.args[this.position++];
      if (argument === undefined) return;
      if (flagsEnded) this.operands.push(argument);
      else if (argument === '--') flagsEnded = true;
      else if (looksLikeFlag(argument)) {
        if (!this.takeNamed(argument)) this.takeBundle(argument);
      } else if (!(allowsSlash && argument.startsWith('/') && this.takeNamed(argument))) {
        this.operands.push(argument);
      }
    }
  }

  private keyOf(text: string): string {
    const dashed = text.replaceAll('_', '-');
    return this.options.loose ? dashed.replace(/^(?:--?|\/)/, '').toLowerCase() : dashed;
  }

  private takeNamed(argument: string): boolean {
    const equals = argument.indexOf('=');
    const key = this.keyOf(equals < 0 ? argument : argument.slice(0, equals));
    // Perl's Getopt::Long also takes a long name after one dash, and scripts rely on that.
    const spelling = this.spellings.get(key) ?? this.spellings.get(`-${key}`);
    if (spelling) this.take(spelling, equals < 0 ? undefined : argument.slice(equals + 1));
    return spelling !== undefined;
  }

  /** `-vq` is `-v -q`, and `-pDIR` is `-p DIR`. */
  private takeBundle(argument: string): void {
    if (this.options.loose || argument.startsWith('--')) this.refuse(argument);
    for (let index = 1; index < argument.length; index++) {
      const spelling = this.spellings.get(`-${argument[index]}`) ?? this.refuse(argument);
      const takesValue = spelling.flag.value !== undefined;
      this.take(spelling, (takesValue && argument.slice(index + 1)) || undefined);
      if (takesValue) return;
    }
  }

  private refuse(argument: string): never {
    const given = argument.replace(/=.*/s, '');
    const bare = (text: string): string => text.replace(/^--?/, '');
    const known = new Map([...this.spellings.values()].map(({ text }) => [bare(text), text]));
    const word = bare(given);
    const longNames = [...known.keys()].filter((name) => name.length > 1);
    const match =
      word.length > 1 &&
      (nearest(word, longNames) ?? longNames.find((name) => name.startsWith(word)));
    const hint = match ? `did you mean ${known.get(match)}?` : '--help lists the flags';
    return usageError(`unknown flag ${quoted(given)}; ${hint}`);
  }

  private take({ name, flag, text, negated }: Spelling, attached: string | undefined): void {
    const earlier = this.flags[name];
    this.order.push(name);
    if (flag.value === undefined || negated) {
      if (attached !== undefined) usageError(`${text} takes no value`);
      const isCounted = flag.repeatable && flag.value === undefined;
      this.flags[name] = isCounted ? (negated ? 0 : Number(earlier ?? 0) + 1) : !negated;
      return;
    }
    const given = attached ?? this.nextValue(flag, text);
    const value = given === undefined ? true : flag.integer ? wholeNumber(given, text) : given;
    if (!flag.repeatable) this.flags[name] = value;
    else if (Array.isArray(earlier)) earlier.push(value);
    else this.flags[name] = [value];
  }

  private nextValue(flag: Flag, text: string): string | undefined {
    const next = this.args[this.position];
    if (flag.optional) {
      if (flag.optional === 'attached' || next === undefined) return undefined;
      if (looksLikeFlag(next) || (flag.integer && !/^\d+$/.test(next))) return undefined;
    }
    if (next === undefined) usageError(`${text} needs a value: ${text} ${flag.value}`);
    this.position++;
    return next;
  }
}

/**
 * Splits a command line into flags and operands.
 *
 * @throws A `LexipoError` with the code `usage` for an unknown flag or a bad value.
 * @example
 * const { flags, operands } = parseArguments(FLAGS, ['--output', 'nl.mo', 'nl.po']);
 */
export function parseArguments<Table extends FlagTable>(
  table: Table,
  args: readonly string[],
  options: ParseOptions = {},
): ParsedArguments<Table> {
  const parser = new ArgumentParser(table, args, options);
  parser.parse();
  const { flags, operands, order } = parser;
  return { flags: flags as FlagValues<Table>, operands, order };
}

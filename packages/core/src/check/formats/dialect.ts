export interface Argument {
  /** Equal for placeholders that can print the same value; `any` prints every value. */
  type: string;
  /** The placeholder as it was written. */
  text: string;
  /** Valid in its language, but msgfmt refuses it. */
  isUnknownToGnu?: boolean | undefined;
  /** Neither the language nor msgfmt minds its loss, which is then only a warning. */
  isOptional?: boolean | undefined;
}

/** The arguments that a format string uses, by position or by name. */
export type Arguments = Map<number | string, Argument>;

/** What a parser returns for a string that is not valid in its dialect. */
export interface Invalid {
  reason: string;
}

/** `text` is valid, but has nothing that looks meant as a directive. */
export type FormatStringKind = 'invalid' | 'text' | 'format';

/** One language's format strings. */
export interface Dialect {
  parse(text: string): Arguments | Invalid;
  /** What GNU xgettext takes a msgid for, where that does not follow from `parse`. */
  kindForGnu?(text: string): FormatStringKind;
  /** Whether the formatter fails without this argument, so that not even a rare form may omit it. */
  needs?(key: number | string): boolean;
  /** Whether a placeholder can print the msgid's argument. By default the types must be equal. */
  accepts?(wanted: Argument, given: Argument): boolean;
  /** Whether the program passes an argument, though the msgid does not use it. */
  provides?(expected: Arguments, key: number | string): boolean;
}

/** What GNU xgettext takes a string with these arguments for. */
export function kindByArguments(used: Arguments | Invalid): FormatStringKind {
  if ('reason' in used || [...used.values()].some((one) => one.isUnknownToGnu)) return 'invalid';
  return used.size > 0 ? 'format' : 'text';
}

/** Records a use of an argument. Returns the fault if an earlier use had another type. */
export function useArgument(
  used: Arguments,
  key: number | string,
  argument: Argument,
): Invalid | undefined {
  const earlier = used.get(key);
  if (!earlier || earlier.type === 'any') used.set(key, argument);
  else if (argument.type !== 'any' && argument.type !== earlier.type) {
    return { reason: `${earlier.text} and ${argument.text} use one argument as two types` };
  } else if (argument.isUnknownToGnu) used.set(key, argument);
  return undefined;
}

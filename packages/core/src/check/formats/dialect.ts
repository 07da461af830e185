export interface Argument {
  /** Equal for placeholders that can print the same value; `any` prints every value. */
  type: string;
  /** The placeholder as it was written. */
  text: string;
  /** Written in a syntax that GNU gettext does not know. */
  isExtension?: boolean;
}

/** The arguments that a format string uses, by position or by name. */
export type Arguments = Map<number | string, Argument>;

/** What a parser returns for a string that is not valid in its dialect. */
export interface Invalid {
  reason: string;
}

export interface Dialect {
  parse(text: string): Arguments | Invalid;
  /** Whether the formatter fails if a positional argument is left unused. */
  consumesAll?: boolean;
  /** When an unknown placeholder is only a warning: always, or in a form for a few counts. */
  toleratesUnknown?: 'always' | 'in-rare-forms';
  /** One extension makes GNU gettext pass over the whole message. */
  extensionHidesAll?: boolean;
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
  }
  return undefined;
}

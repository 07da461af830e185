// The directives of lexipo's own translator, which ignores their case.
import { directiveAt, type PrintfDirective, printfPattern } from './printf.js';

let modifierPattern: RegExp | undefined;

/**
 * Reads a modifier such as the `%-8.2f` of `{price %-8.2f}`. Undefined if the translator cannot
 * apply it. Three digits limit how much memory a translation can ask for.
 */
export function parsePrintfModifier(source: string): PrintfDirective | undefined {
  modifierPattern ??= printfPattern(
    {
      flags: '[-+ #0]*',
      width: '\\d{1,3}',
      precision: '\\d{0,3}',
      size: '[hl]+',
      conversion: '[sdiuxobcefg]$',
    },
    'iy',
  );
  return directiveAt(modifierPattern, source, 0);
}

/** Finds the placeholders of the formatter `PRINTP`. In `%10{BYTES}s` the braces are the size. */
export function positionalPattern(): RegExp {
  return printfPattern(
    {
      argument: '\\d+\\$',
      flags: '[-+ #0]{0,5}',
      // It takes a faulty width too, so that the translator can name it.
      width: '[\\d.*]+',
      size: '\\{[^{}]*\\}',
      conversion: '[hl]*[a-z]',
      others: '%',
    },
    'gi',
  );
}

import type { Tree } from '../../scanners/javascript/syntax.js';
import { addJsx } from '../../unmarked/jsx.js';
import type { Markup, Position } from '../../unmarked/markup.js';
import { stringsOf } from '../../unmarked/strings.js';
import type { Excerpt } from './excerpt.js';

/** The markup of a component, with the expressions whose values it may show still unparsed. */
export interface ComponentMarkup extends Markup {
  expressions: (Excerpt & Position)[];
}

/** Adds the strings of a component's expressions, and the JSX of its scripts, to its markup. */
export function completeMarkup(
  markup: ComponentMarkup,
  scripts: Tree,
  source: string,
  parse: (expression: Excerpt) => Tree,
): Markup {
  addJsx(scripts, source, markup);
  for (const expression of markup.expressions) {
    if (!/['"`]/.test(expression.text)) continue;
    const { attribute } = expression;
    for (const statement of parse(expression).program.body) {
      for (const text of stringsOf(statement, { attribute })) markup.texts.push(text);
    }
  }
  return markup;
}

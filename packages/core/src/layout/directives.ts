import type { Glue } from './line-breaks.js';

export function directiveGlue(_text: string, _format: string | undefined): Glue {
  return undefined;
}

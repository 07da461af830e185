import { fail, type LineIndex } from '@lexipo/utils';

/** The offset of a whole git conflict in a text, or -1. A lone line of `=` or `<` is only art. */
export function indexOfConflict(text: string): number {
  const start = text.search(/^<{7}(?: |$)/m);
  return start >= 0 && /^>{7}(?: |$)/m.test(text.slice(start)) ? start : -1;
}

export function refuseConflict(lines: LineIndex, offset: number): never {
  const message = 'a git conflict marker: finish the merge first';
  return fail('source-conflict-marker', message, lines.locate(offset));
}

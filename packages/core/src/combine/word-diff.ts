/** A stretch of text that both versions have, or that only one has. */
export interface WordChange {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** Comparing costs the product of the two lengths. Beyond this, the whole middle is marked. */
const MAX_WORD_PAIRS = 1_000_000;

function splitWords(text: string): string[] {
  // Scripts that are written without spaces are compared by character.
  const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
  const word = String.raw`${unspaced}\p{M}*|(?:(?!${unspaced})[\p{L}\p{N}\p{M}])+|\s+|[^]`;
  return text.match(new RegExp(word, 'gu')) ?? [];
}

/** By the longest common subsequence. */
function alignWords(before: readonly string[], after: readonly string[]): WordChange[] {
  if (before.length * after.length > MAX_WORD_PAIRS) {
    return [
      { kind: 'removed', text: before.join('') },
      { kind: 'added', text: after.join('') },
    ];
  }
  const width = after.length + 1;
  const table = new Uint16Array((before.length + 1) * width);
  const commonFrom = (row: number, column: number): number => table[row * width + column] ?? 0;
  for (let row = before.length - 1; row >= 0; row--) {
    for (let column = after.length - 1; column >= 0; column--) {
      table[row * width + column] =
        before[row] === after[column]
          ? commonFrom(row + 1, column + 1) + 1
          : Math.max(commonFrom(row + 1, column), commonFrom(row, column + 1));
    }
  }
  const changes: WordChange[] = [];
  let row = 0;
  let column = 0;
  for (;;) {
    const [oldWord, newWord] = [before[row], after[column]];
    if (oldWord === undefined || newWord === undefined) break;
    if (oldWord === newWord) {
      changes.push({ kind: 'same', text: oldWord });
      row++;
      column++;
    } else if (commonFrom(row + 1, column) >= commonFrom(row, column + 1)) {
      changes.push({ kind: 'removed', text: oldWord });
      row++;
    } else {
      changes.push({ kind: 'added', text: newWord });
      column++;
    }
  }
  changes.push({ kind: 'removed', text: before.slice(row).join('') });
  changes.push({ kind: 'added', text: after.slice(column).join('') });
  return changes;
}

/** Joins neighbours. A space between two changed words joins them too, so a phrase reads whole. */
function joinRuns(changes: readonly WordChange[]): WordChange[] {
  const runs: WordChange[] = [];
  let removed = '';
  let added = '';
  const endChange = (): void => {
    if (removed) runs.push({ kind: 'removed', text: removed });
    if (added) runs.push({ kind: 'added', text: added });
    removed = '';
    added = '';
  };
  for (const [index, { kind, text }] of changes.entries()) {
    const next = changes[index + 1];
    const isInChange = removed !== '' || added !== '';
    const isBridge = text === ' ' && isInChange && next !== undefined && next.kind !== 'same';
    if (kind === 'removed') removed += text;
    else if (kind === 'added') added += text;
    else if (isBridge) {
      removed += text;
      added += text;
    } else {
      endChange();
      const last = runs.at(-1);
      if (last?.kind === 'same') last.text += text;
      else runs.push({ kind, text });
    }
  }
  endChange();
  return runs;
}

export function diffWords(oldText: string, newText: string): WordChange[] {
  const before = splitWords(oldText);
  const after = splitWords(newText);
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const changes: WordChange[] = [
    { kind: 'same', text: before.slice(0, head).join('') },
    ...alignWords(before.slice(head, before.length - tail), after.slice(head, after.length - tail)),
    { kind: 'same', text: before.slice(before.length - tail).join('') },
  ];
  return joinRuns(changes.filter(({ text }) => text !== ''));
}

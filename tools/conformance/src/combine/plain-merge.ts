// The simplest three-way merge, over GNU's reading of the files, as a judge of ours.
import { run } from '../environment.js';
import { blocksOf, readWithLineFeeds } from '../gnu/blocks.js';

/** The plural, forms and fuzzy mark of each active message, by its context and msgid lines. */
export type Messages = Map<string, string>;

export function messagesOf(file: string): Messages {
  const input = readWithLineFeeds(file);
  const { status, stdout, stderr } = run('msgconv', ['-t', 'UTF-8', '--no-wrap'], { input });
  if (status !== 0) throw new Error(`msgconv cannot read ${file}: ${stderr}`);
  const messages: Messages = new Map();
  for (const block of blocksOf(stdout)) {
    const parts = /^((?:msgctxt|msgid) .*?)^((?:msgid_plural|msgstr).*)/ms.exec(block);
    if (!parts || parts[1] === 'msgid ""\n') continue;
    const hasText = /"[^"\n]/.test(parts[2]!.slice(parts[2]!.search(/^msgstr/m)));
    const mark = hasText && /^#,.*\bfuzzy\b/m.test(block) ? 'fuzzy ' : '';
    messages.set(parts[1]!, mark + parts[2]);
  }
  return messages;
}

/** What each message becomes, undefined if it goes. One that both sides changed is left out. */
export function plainMerge(
  base: Messages,
  ours: Messages,
  theirs: Messages,
): Map<string, string | undefined> {
  const merged = new Map<string, string | undefined>();
  for (const key of new Set([...base.keys(), ...ours.keys(), ...theirs.keys()])) {
    const [old, our, their] = [base, ours, theirs].map((side) => side.get(key));
    if (our === old) merged.set(key, their);
    else if (their === old || their === our) merged.set(key, our);
  }
  return merged;
}

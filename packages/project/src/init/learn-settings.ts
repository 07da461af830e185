// How a domain's files must be read: with which template engine, markers and comment tags.
import { posix } from 'node:path';
import { type Entry, messageKey } from '@lexipo/core';
import type { FoundMessage } from '@lexipo/extract';
import { LANGUAGES } from '@lexipo/extract/internal';
import { splitContextTags } from '@lexipo/translator';
import type { SourceKeys } from '../config/source-keys.js';
import { PRESETS } from '../presets.js';
import { guessKeywords } from './markers.js';
import type { SourceReader, Survey } from './survey.js';

const FILES_FOR_COMMENTS = 40;

/** The keys of the entries that a message may stand for. */
export function keysOf({ msgid, msgctxt, otherSpelling, verbatim }: FoundMessage): string[] {
  const plain = verbatim ? msgid : splitContextTags(msgid).msgid;
  return [msgid, plain, otherSpelling?.msgid ?? msgid].map((text) => messageKey(text, msgctxt));
}

/** Tells whether an entry is among these messages. A context with `=` is one of Log::Report's variants. */
export function finderOf(messages: readonly FoundMessage[]): (entry: Entry) => boolean {
  const found = new Set(messages.flatMap(keysOf));
  return ({ key, msgid, msgctxt }) =>
    found.has(key) || (msgctxt?.includes('=') === true && found.has(messageKey(msgid, undefined)));
}

/**
 * The language of a file whose name does not tell it: `app.py.in` is Python, and `mail.md` may be a
 * template. It must find most of the entries that refer to the file.
 */
export function languageByTrial(
  reader: SourceReader,
  path: string,
  entries: readonly Entry[],
): string | undefined {
  const engines = LANGUAGES.filter(({ sharedExtensions }) =>
    sharedExtensions?.includes('.html'),
  ).map(({ name }) => name);
  const withoutIn = path.replace(/\.in$/, '');
  // A bare `launcher.in` may be in any language of the domain.
  const toFillIn =
    posix.extname(withoutIn) === ''
      ? reader.languages.map(({ name }) => name)
      : [reader.kindOf(withoutIn) ?? []].flat();
  const trials = [...(withoutIn === path ? [] : toFillIn), ...engines].map((kind) => ({
    kind,
    count: entries.filter(finderOf(reader.messagesIn(path, kind))).length,
  }));
  const [best] = trials.sort((a, b) => b.count - a.count);
  return best && best.count > 0 && best.count * 2 >= entries.length ? best.kind : undefined;
}

/** The project's own markers: those that find entries which the known ones miss. */
export function learnKeywords(
  survey: Survey,
  keys: SourceKeys,
  {
    name,
    entries,
    files,
    candidates,
  }: {
    name: string;
    entries: readonly Entry[];
    files: readonly string[];
    candidates: readonly string[];
  },
): string[] {
  const { keywords: known = [], preset } = keys;
  const missedWith = (
    keywords: string[],
    paths: readonly string[],
    among: readonly Entry[],
  ): Entry[] => {
    const reader = survey.reader({ ...keys, keywords });
    const isFound = finderOf(paths.flatMap((path) => reader.messagesIn(path)));
    return among.filter((entry) => !isFound(entry));
  };
  const missed = missedWith(known, candidates, entries);
  if (missed.length === 0) return known;
  const nameOf = (keyword: string): string => keyword.replace(/:.*/, '');
  const taken = new Set(
    [...known, ...Object.values(preset ? PRESETS[preset].keywords : {}).flat()].map(nameOf),
  );
  const texts = files.map((path) => survey.textOf(path));
  const guessed = guessKeywords(texts, entries, new Set(missed), {
    domain: name,
    hasPreset: preset !== undefined,
  });
  // A known marker is guessed too, where a call to it stands in a comment.
  const helpful = guessed.filter((keyword) => {
    const callers = files.filter((_, index) => texts[index]?.includes(nameOf(keyword)));
    const isReplacing = taken.has(nameOf(keyword)) && keyword.includes(':');
    return !isReplacing && missedWith([...known, keyword], callers, missed).length < missed.length;
  });
  const all = [...known, ...helpful];
  return helpful.length > 0 && missedWith(all, candidates, entries).length < missed.length
    ? all
    : known;
}

/** Whether the catalogs hold every comment before a marker, where the preset says otherwise. */
export function learnCommentTags(
  survey: Survey,
  keys: SourceKeys,
  files: readonly string[],
  entries: readonly Entry[],
): string[] | undefined {
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const [tagged, all] = [
    survey.reader({ ...keys, commentTags: [] }),
    survey.reader({ ...keys, commentTags: [''] }),
  ];
  const votes = files.slice(0, FILES_FOR_COMMENTS).flatMap((path) => {
    const plain = tagged.messagesIn(path);
    return all.messagesIn(path).flatMap(({ msgid, msgctxt, comments = [] }, index) => {
      const entry = byKey.get(messageKey(msgid, msgctxt));
      const [first] = comments;
      if (!entry || first === undefined || plain[index]?.comments?.length) return [];
      return entry.extractedComments.some((comment) => comment.trim() === first.trim());
    });
  });
  const takesAll = votes.filter(Boolean).length * 2 > votes.length;
  const presetTakesAll =
    keys.preset !== undefined && PRESETS[keys.preset].commentTags?.includes('') === true;
  if (votes.length === 0 || takesAll === presetTakesAll) return undefined;
  return takesAll ? [''] : [];
}

// Finds out which files hold a domain's messages, by scanning them and comparing with its catalogs.
import { posix, resolve } from 'node:path';
import { type Entry, messageKey } from '@lexipo/core';
import { type FoundMessage, parseKeyword } from '@lexipo/extract';
import { detectLanguage, scanFile } from '@lexipo/extract/node';
import { splitContextTags } from '@lexipo/translator';
import { readBytes } from '@lexipo/utils/node';
import type { DomainConfig } from '../config/types.js';
import { portablePath } from '../paths.js';
import { fileOf } from '../references.js';
import { isMinified } from '../sources/source-set.js';
import { guessKeywords } from './markers.js';

export type SourceSettings = Pick<
  DomainConfig,
  'sources' | 'exclude' | 'keywords' | 'commentTags' | 'suggest'
>;

/** Folders of built or borrowed code. They count only if the catalogs refer to them. */
export const NOT_OUR_CODE = ['build', 'dist', 'coverage', 'blib', 'vendor'];
const TEST_FILE = /\.(test|spec)\.\w+$|(?:^|\/)(__tests__|tests?|t)\//;

/** The files that we could scan, and what they hold. Paths start at the project's root. */
export class Survey {
  readonly files: string[];
  readonly #root: string;
  readonly #scans = new Map<string, FoundMessage[]>();

  constructor(root: string, allFiles: readonly string[]) {
    this.#root = root;
    this.files = allFiles.filter(
      (path) => !isMinified(path) && detectLanguage(resolve(root, path)),
    );
  }

  messagesIn(path: string, keywords: readonly string[] = []): FoundMessage[] {
    const key = [path, ...keywords].join('\0');
    if (!this.#scans.has(key)) {
      const options = { domain: '', keywords: keywords.map((text) => parseKeyword(text)) };
      this.#scans.set(key, scanFile(resolve(this.#root, path), options).messages);
    }
    return this.#scans.get(key)!;
  }

  textOf(path: string): string {
    return new TextDecoder().decode(readBytes(resolve(this.#root, path)));
  }

  /** The files of the project's own program, without its tests. */
  ownFiles(): string[] {
    const isForeign = (path: string): boolean =>
      path.split('/').some((part) => NOT_OUR_CODE.includes(part));
    return this.files.filter((path) => !isForeign(path) && !TEST_FILE.test(path));
  }

  /** The first folder of each file below `base`, and what to leave out of those. */
  sourcesFor(files: readonly string[], base = '.'): SourceSettings {
    const tops = files.map((path) => {
      const from = path.startsWith(`${base}/`) ? base : '.';
      const [first, second] = posix.relative(from, path).split('/');
      return posix.join(
        from,
        second === undefined ? `*${posix.extname(path)}`.replace(/^\*$/, first!) : first!,
      );
    });
    const sources = [...new Set(tops)].sort();
    const isInside = (path: string): boolean => sources.some((top) => path.startsWith(`${top}/`));
    const exclude = new Set<string>();
    for (const path of this.files.filter(isInside)) {
      const [, infix, folder] = TEST_FILE.exec(path) ?? [];
      const part = folder ?? path.split('/').find((name) => NOT_OUR_CODE.includes(name));
      const mark = infix ? `.${infix}.` : part && `/${part}/`;
      if (!mark || files.some((file) => `/${file}`.includes(mark))) continue;
      exclude.add(infix ? `**/*.${infix}.*` : `**/${part}`);
    }
    return { sources, ...(exclude.size > 0 && { exclude: [...exclude].sort() }) };
  }
}

const plainMsgid = ({ msgid, verbatim }: FoundMessage): string =>
  verbatim ? msgid : splitContextTags(msgid).msgid;

/** How an existing domain is extracted, and how many of its messages that would miss. */
export function adoptSources(
  survey: Survey,
  root: string,
  domain: string,
  entries: readonly Entry[],
  referenceRoot: string,
): { settings: SourceSettings; found: number; missed: number } {
  const scannable = new Set(survey.files);
  const filesOf = ({ references }: Entry): string[] =>
    references.map((text) => portablePath(root, resolve(root, referenceRoot, fileOf(text))));
  const hasReferences = entries.some(({ references }) => references.length > 0);
  const ours = entries.filter(
    (entry) => !hasReferences || filesOf(entry).some((path) => scannable.has(path)),
  );
  const candidates = hasReferences
    ? [...new Set(ours.flatMap(filesOf))].filter((path) => scannable.has(path))
    : survey.ownFiles();
  const missedWith = (keywords: readonly string[]): Entry[] => {
    const found = new Set(
      candidates
        .flatMap((path) => survey.messagesIn(path, keywords))
        .flatMap((message) => [
          messageKey(message.msgid, message.msgctxt),
          ...(message.otherSpelling
            ? [messageKey(message.otherSpelling.msgid, message.msgctxt)]
            : []),
          ...(message.msgid === plainMsgid(message) ? [] : [plainMsgid(message)]),
        ]),
    );
    return ours.filter(
      ({ key, msgid, msgctxt }) => !found.has(key) && !(msgctxt?.includes('=') && found.has(msgid)),
    );
  };
  const atFirst = new Set(missedWith([]));
  const texts = atFirst.size > 0 ? candidates.map((path) => survey.textOf(path)) : [];
  const guessed = guessKeywords(texts, entries, atFirst, domain);
  const missed = Math.min(missedWith(guessed).length, atFirst.size);
  // A built-in marker is guessed too, where a call to it stands in a comment.
  const keywords = missed < atFirst.size ? guessed : [];
  const msgids = new Set(entries.map(({ msgid }) => msgid));
  const holdsOurs = (path: string): boolean =>
    survey.messagesIn(path, keywords).some((message) => msgids.has(plainMsgid(message)));
  const files = hasReferences ? candidates : candidates.filter(holdsOurs);
  const isForLogReport = (path: string): boolean =>
    ['perl', 'template'].includes(detectLanguage(resolve(root, path))!);
  const settings = {
    ...survey.sourcesFor(files, referenceRoot),
    ...(keywords.length > 0 && { keywords }),
    // Log::Report serves fuzzy entries, so readers would see a suggestion that nobody has reviewed.
    ...(files.some(isForLogReport) && { suggest: false }),
  };
  return { settings, found: ours.length - missed, missed };
}

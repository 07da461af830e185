// The PO text that we read without complaint, and that GNU's tools refuse or read in another way.
import { type Location, quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { type Item, RawText } from '../model/items.js';
import { type EntryOrigin, ORIGIN, SOURCE, type Source } from '../model/origin.js';
import { type Finding, warning } from './finding.js';

type Found = [entry: Entry | undefined, finding: Finding];

/** Only an item that holds one of these needs a closer look: a rare escape or character, or a `#|` or `#=` line. */
const SUSPECT = /\\['?{\r\nx0-7]|[\0\x04\f\v]|#~?\||#=/g;
const ODD_ESCAPE = /(?<!\\)(?:\\\\)*(\\['?{])/;
const PREVIOUS_LINE = /^[ \t]*#~?\|/;

function refused(why: string, location?: Location): Finding {
  return { ...warning('check-gnu-refuses', `GNU's tools refuse ${why}`), location };
}

function differs(message: string, location?: Location): Finding {
  return { ...warning('check-gnu-differs', message), location };
}

function* checkFile({ bom, charset }: Catalog, source: Source): Generator<Finding> {
  const start = { line: 1 };
  if (charset.startsWith('UTF-16')) yield refused('a file in UTF-16; convert it to UTF-8', start);
  else if (bom) yield refused('a file that starts with a byte-order mark', start);
  const loneCr = source.text.includes('\r') ? source.text.search(/\r[ \t]*(?:#|msg)/) : -1;
  if (loneCr >= 0)
    yield differs(
      'GNU gettext does not take a lone CR for the end of a line',
      source.locate(loneCr),
    );
  const directive = source.text.includes('$include') ? source.text.search(/^[ \t]*\$include/m) : -1;
  if (directive >= 0) yield refused('a bare $include; write # $include', source.locate(directive));
}

/** `locate` is called only for a finding, as it needs an index of the whole file. */
function checkComments(
  text: string,
  entry: Entry | undefined,
  locate: () => Location,
): Finding | undefined {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== '');
  if (lines.some((line) => line.endsWith('\\'))) {
    return differs(
      'GNU gettext joins a comment that ends in a backslash with the next line',
      locate(),
    );
  }
  if (lines.some((line) => /^#[,=!].*[\0\f\v]/.test(line))) {
    return differs('GNU gettext parts flags at NUL, a form feed or a vertical tab', locate());
  }
  const first = lines.findIndex((line) => PREVIOUS_LINE.test(line));
  if (first < 0) return undefined;
  const previous = lines.slice(first).filter((line) => line.trim() !== '#~');
  if (!entry || !previous.every((line) => PREVIOUS_LINE.test(line))) {
    return refused('#| lines that do not stand right before their message', locate());
  }
  if (previous.some((line) => line.trimStart().startsWith('#~') !== entry.obsolete)) {
    return refused('#| in an obsolete entry, and #~| in an active one', locate());
  }
  const isBlank = previous.every((line) => line.replace(PREVIOUS_LINE, '').trim() === '');
  if (!isBlank && (!entry.view().previous || ODD_ESCAPE.test(previous.join('\n')))) {
    return refused('#| lines that are not a previous msgctxt, msgid and msgid_plural', locate());
  }
  return undefined;
}

function checkEntryText(
  entry: Entry,
  { source, commentStart, keywordStart, end }: EntryOrigin,
): Finding | undefined {
  const odd = ODD_ESCAPE.exec(source.text.slice(keywordStart, end));
  if (odd)
    return refused(
      `the escape ${odd[1]}`,
      source.locate(keywordStart + odd.index + odd[0].length - 2),
    );
  const { msgctxt, msgid, msgidPlural, msgstr, previous = {} } = entry.view();
  const all = [msgctxt, msgid, msgidPlural, ...msgstr, ...Object.values<string>(previous)].join();
  if (all.includes('\x04')) return refused('U+0004 in any string');
  // Bytes that are invalid as they stand in the file have their own error.
  if (!all.isWellFormed() && source.text.slice(commentStart, end).isWellFormed()) {
    return refused(`escapes that spell no character in ${source.charset}`);
  }
  return checkComments(source.text.slice(commentStart, keywordStart), entry, () =>
    source.locate(commentStart),
  );
}

/** Whether `fuzzy` stands on a `#=` line, or on any `#,` line but the last. */
function hasHiddenFuzzy({ source, flagText, commentStart, keywordStart }: EntryOrigin): boolean {
  if (!flagText.includes('fuzzy')) return false;
  const lines = source.text.slice(commentStart, keywordStart).match(/^[ \t]*#[,!=].*/gm) ?? [];
  const isFuzzy = (line = ''): boolean => /\bfuzzy\b/.test(line);
  return lines.some(isFuzzy) && !isFuzzy(lines.findLast((line) => !/^\s*#=/.test(line)));
}

function suspectItems(items: readonly Item[], source: Source): Item[] {
  let next = -1;
  return items.filter((item) => {
    const origin = item[ORIGIN];
    if (origin?.source !== source) return false;
    if (next < origin.start) {
      SUSPECT.lastIndex = origin.start;
      next = SUSPECT.exec(source.text)?.index ?? source.text.length;
    }
    return next < origin.end || !(item instanceof Entry) || item[ORIGIN]?.flagText.includes('\n');
  });
}

function* checkItems(items: readonly Item[], source: Source): Generator<Found> {
  for (const item of suspectItems(items, source)) {
    if (item instanceof RawText && item.kind === 'domain') {
      yield [
        undefined,
        differs(
          'GNU msgfmt writes a file for each domain line, or refuses it with -c -o',
          item.location,
        ),
      ];
    }
    if (item instanceof Entry && item[ORIGIN] && hasHiddenFuzzy(item[ORIGIN])) {
      yield [
        item,
        differs('before 1.0, GNU gettext heeds only the last #, line, and so misses "fuzzy"'),
      ];
    }
    if (item instanceof Entry) {
      const finding = item[ORIGIN] && checkEntryText(item, item[ORIGIN]);
      if (finding) yield [item, finding];
    } else if (item instanceof RawText && item.kind === 'comment') {
      const finding = checkComments(item.text, undefined, () => item.location);
      if (finding) yield [undefined, finding];
    }
  }
}

/** GNU's tools count an obsolete entry as a definition, and so refuse duplicates that we accept. */
function* checkObsolete(catalog: Catalog): Generator<Found> {
  const obsolete = new Map<string, Entry>();
  const isSameFile = (a: Entry, b: Entry): boolean => a[ORIGIN]?.source === b[ORIGIN]?.source;
  for (const entry of catalog.entries) {
    if (!entry.obsolete) continue;
    const first = obsolete.get(entry.key);
    if (!first) obsolete.set(entry.key, entry);
    else if (isSameFile(first, entry))
      yield [entry, refused(`a message that is obsolete twice: ${quoted(entry.msgid)}`)];
  }
  if (obsolete.size === 0) return;
  for (const entry of catalog.items) {
    if (!(entry instanceof Entry) || entry.obsolete) continue;
    const retired = obsolete.get(entry.key);
    if (!retired || !isSameFile(retired, entry)) continue;
    yield [retired, refused(`a message that is both active and obsolete: ${quoted(entry.msgid)}`)];
  }
}

/** A `.popp` file is the preprocessor's, so GNU's tools are not meant to read it. */
export function* checkGnuSyntax(catalog: Catalog): Generator<Found> {
  if (/\.popp$/i.test(catalog.filename ?? '')) return;
  yield* checkObsolete(catalog);
  const source = catalog[SOURCE];
  if (!source) return;
  for (const finding of checkFile(catalog, source)) yield [undefined, finding];
  yield* checkItems(catalog.items, source);
}

import { fail } from '@lexipo/utils';
import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import { Findings } from '../../scanners/findings.js';
import type { ScanOptions } from '../../scanners/scanner.js';
import type { Language } from '../language.js';
import { withInputEndings } from '../xml/rules.js';

const TRANSLATED_KEYS = ['Name', 'GenericName', 'Comment', 'Keywords'];
/** `\;` is not among them: it stays in the msgid, as part of a list. */
const ESCAPES: Readonly<Record<string, string>> = { s: ' ', n: '\n', t: '\t', r: '\r', '\\': '\\' };
/** A blank line, the name of a group, or a line that the build fills in. */
const LINE_WITHOUT_KEY = /^(?:\[.*\]|@\w+@)?$/;

function readEntries(findings: Findings, options: ScanOptions): void {
  const { text, lines } = findings;
  const conflict = indexOfConflict(text);
  if (conflict >= 0) refuseConflict(lines, conflict);
  const keys = new Set(options.defaultKeywords === false ? [] : TRANSLATED_KEYS);
  for (const { name } of options.keywords ?? []) keys.add(name);

  let comments: string[] = [];
  for (const { 0: written, index } of text.matchAll(/[^\n]*\n?/g)) {
    const line = written.replace('\n', '').trimStart();
    if (line.startsWith('#')) {
      comments.push(line.slice(1));
      continue;
    }
    const equals = line.indexOf('=');
    if (equals < 0 && !LINE_WITHOUT_KEY.test(line.trimEnd())) {
      fail('source-syntax', 'expected Key=value, a [group] or a comment', lines.locate(index));
    }
    const key = line.slice(0, Math.max(equals, 0)).trimEnd();
    const value = line.slice(equals + 1).replace(/^[ \t]+/, '');
    // intltool marks a key with `_`.
    if (value !== '' && (keys.has(key) || /^_[\w-]+$/.test(key))) {
      const msgid = value.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
      if (comments.length > 0) findings.comments.add(comments.join('\n'), index, index);
      findings.add({ msgid, domain: options.domain, verbatim: true, flags: [] }, index, index);
    }
    comments = [];
  }
}

/** The desktop entries of freedesktop.org. Its `keywords` name more keys to translate. */
export const desktopLanguage: Language = {
  name: 'desktop',
  title: 'desktop entry',
  extensions: withInputEndings('.desktop'),
  followsGnu: true,
  scan(source, options) {
    const findings = new Findings(source, options);
    return findings.collectOrWarn(() => readEntries(findings, options));
  },
  hasMarkers: (source) => /^_?Name[ \t]*=/m.test(source),
};

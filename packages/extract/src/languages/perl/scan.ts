import { anyName, Findings } from '../../scanners/findings.js';
import { type Keyword, type KeywordTable, keywordTable } from '../../scanners/keywords.js';
import type { ScanOptions, ScanResult } from '../../scanners/scanner.js';
import { CallFinder } from './calls.js';
import { DOMAIN_MODULES, DomainTracker } from './domains.js';
import { type EmbeddedCodeOptions, lexEmbeddedCode } from './embedded.js';
import { PerlLexer } from './lexer.js';
import { MessageReader } from './messages.js';
import type { Token } from './token.js';

const MARKERS: readonly Keyword[] = [
  { name: '__', msgid: 0 },
  { name: '__x', msgid: 0 },
  { name: '__n', msgid: 0, msgidPlural: 1 },
  { name: '__nx', msgid: 0, msgidPlural: 1 },
  { name: '__xn', msgid: 0, msgidPlural: 1 },
  { name: '__p', msgctxt: 0, msgid: 1 },
  { name: '__px', msgctxt: 0, msgid: 1 },
  { name: '__np', msgctxt: 0, msgid: 1, msgidPlural: 2 },
  { name: '__npx', msgctxt: 0, msgid: 1, msgidPlural: 2 },
  { name: 'N__', msgid: 0 },
  { name: 'N__n', msgid: 0, msgidPlural: 1 },
  { name: 'N__p', msgctxt: 0, msgid: 1 },
  { name: 'N__np', msgctxt: 0, msgid: 1, msgidPlural: 2 },
  { name: 'N__w', msgid: 0 },
  // Locale::TextDomain's tied hash and its reference, in GNU's spelling: `$__{…}` and `$__->{…}`.
  { name: '%__', msgid: 0 },
  { name: '$__', msgid: 0 },
];

/** Whether a file that starts with this text has a `#!` line for Perl 5. */
export function isPerlScript(start: string): boolean {
  return /^\ufeff?#![^\r\n]*\bperl(?:5[\d.]*)?(?![\w/.-])/.test(start);
}

/** A hash is written with another sigil where it is used, so its name is sought without one. */
function wordsOf(markers: KeywordTable): string[] {
  return Array.from(markers.keys(), (name) => name.replace(/^[%$]/, ''));
}

function scan(
  findings: Findings,
  markers: KeywordTable,
  domains: DomainTracker,
  defaultDomain: string | undefined,
): void {
  const { lines, comments } = findings;
  const messages = new MessageReader(findings, domains);
  const createReceiver = (): ((token: Token) => void) => {
    const calls = new CallFinder(findings.text, markers, (call) => messages.read(call));
    return (token) => calls.feed(token, domains.domain ?? defaultDomain);
  };
  const mention = anyName(wordsOf(markers));
  const embedded: EmbeddedCodeOptions = { lines, markers, mention, createReceiver };

  const lexer = new PerlLexer(lines, { markers, onComment: comments.add.bind(comments) });
  const receive = createReceiver();
  for (;;) {
    const token = lexer.next();
    domains.feed(token);
    receive(token);
    if (token.body) lexEmbeddedCode(token.body, embedded);
    if (token.kind === 'end') return;
  }
}

/** Whether a text has a word that is a marker of Perl. */
export function hasPerlMarkers(source: string, options: ScanOptions): boolean {
  return anyName(wordsOf(keywordTable(MARKERS, options))).test(source);
}

/**
 * Finds the messages in Perl source, without running any of it. A fault in the source is a
 * diagnostic of the result, and is not thrown.
 *
 * @example
 * scanPerl(`use Log::Report 'shop'; print __"Open";`).messages[0].domain; // 'shop'
 */
export function scanPerl(source: string, options: ScanOptions = {}): ScanResult {
  const markers = keywordTable(MARKERS, options);
  // A file that names a domain is read even without a marker: it may have been cut off.
  const matters = anyName([...wordsOf(markers), ...DOMAIN_MODULES]).test(source);
  if (!matters && !source.includes('\0')) return { messages: [], diagnostics: [] };
  const findings = new Findings(source, options);
  const domains = new DomainTracker(findings.text);
  const result = findings.collect(() => scan(findings, markers, domains, options.domain));
  return domains.named.size > 0 ? { ...result, domains: [...domains.named] } : result;
}

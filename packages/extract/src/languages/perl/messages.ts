import { splitContextTags } from '@lexipo/translator';
import { quoted } from '@lexipo/utils';
import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import {
  type Findings,
  losesText,
  type MessageTexts,
  textsOfCall,
} from '../../scanners/findings.js';
import { isGettextFamily, type Keyword, keywordFor } from '../../scanners/keywords.js';
import type { Argument, Call } from './calls.js';
import { isWordStart } from './chars.js';
import type { DomainTracker } from './domains.js';
import { decodeString } from './strings.js';

const COUNTED_MARKER = /^__(?:n|nx|xn|np|npx)$/;
const TRANSLATOR_MARKER = /^__(?:x|n|nx|xn|p|px|np|npx)?$/;
const LOG_REPORT_MARKER = /^N?__/;

/** Turns calls of markers into messages, and warns about those that cannot work. */
export class MessageReader {
  readonly #findings: Findings;
  readonly #domains: DomainTracker;
  #hasWarnedOfDomain = false;

  constructor(findings: Findings, domains: DomainTracker) {
    this.#findings = findings;
    this.#domains = domains;
  }

  read(call: Call): void {
    const keyword = keywordFor(call.shapes, call.args.length);
    if (!keyword || this.#isMisquoted(call)) return;
    const texts = textsOfCall(keyword, (index) => this.#textOf(call.args[index]));
    const at = call.marker.start;
    if (!texts) {
      if (!losesText(keyword, call.args)) return;
      const advice = 'give each text a call of its own, or use a {placeholder}';
      const message = `skipped a call of ${call.name} whose texts are not all literals: ${advice}`;
      this.#findings.warn('perl-not-literal', message, at);
      return;
    }
    const domain = texts.domain ?? call.domain;
    if (domain === undefined && !this.#hasWarnedOfDomain) {
      this.#hasWarnedOfDomain = true;
      const advice = "add use Log::Report 'domain' to the package, or pass --domain";
      this.#findings.warn('perl-no-domain', `messages without a domain are skipped: ${advice}`, at);
    }
    if (lacksCount(call, keyword)) {
      this.#findings.warn('perl-missing-count', `${call.name} needs a count after the plural`, at);
    }
    const textAt = call.args[keyword.msgid]?.pieces?.[0]?.start ?? at;
    const msgids = call.name === 'N__w' ? (texts.msgid.match(/\S+/g) ?? []) : [texts.msgid];
    const lookUp = this.#lookUpOf(call, texts);
    const hasPlaceholders = /[{<]/.test(texts.msgid + (texts.msgidPlural ?? ''));
    if (hasPlaceholders && TRANSLATOR_MARKER.test(call.name)) texts.marker = call.name;
    for (const msgid of msgids) {
      this.#findings.add({ ...texts, ...lookUp, msgid, domain }, at, textAt, keyword.comments);
    }
  }

  /** Log::Report looks a msgid up without its outer whitespace, and gettext with it. */
  #lookUpOf({ name }: Call, { msgid, msgidPlural }: MessageTexts): Partial<MessageTexts> {
    const { domain, usesGettext } = this.#domains;
    if (domain !== undefined && !name.endsWith('gettext')) return {};
    if (usesGettext || /^[%$]/.test(name) || isGettextFamily(name)) return { verbatim: true };
    if (LOG_REPORT_MARKER.test(name) || msgid === msgid.trim()) return {};
    if (splitContextTags(msgid).tags.length > 0) return {};
    // A project's own function most likely calls gettext or Maketext, which keep outer whitespace.
    // If a catalog already has the trimmed msgid, that entry stays in use.
    const otherSpelling = { msgid: msgid.trim(), msgidPlural: msgidPlural?.trim() };
    return otherSpelling.msgid === '' ? { verbatim: true } : { verbatim: true, otherSpelling };
  }

  /** Perl reads `__x'text` as the name `__x::text`. */
  #isMisquoted({ marker, name }: Call): boolean {
    const { text } = this.#findings;
    if (text[marker.end] !== "'" || !isWordStart(text.charCodeAt(marker.end + 1))) return false;
    const message = `Perl reads ${name}'…' as a package name: write ${name}"…" or ${name}('…')`;
    this.#findings.warn('perl-single-quote', message, marker.start);
    return true;
  }

  #textOf(argument: Argument | undefined): string | undefined {
    if (!argument?.pieces) return undefined;
    const findings = this.#findings;
    let joined = '';
    for (const { text, body } of argument.pieces) {
      const conflict = body ? indexOfConflict(findings.text.slice(body.from, body.to)) : -1;
      if (body && conflict >= 0) refuseConflict(findings.lines, body.from + conflict);
      const value = body ? decodeString(findings.text, body) : text;
      if (typeof value === 'string') {
        joined += value;
        continue;
      }
      const skipped = `skipped a message with the ${value.kind} ${quoted(value.text)} in it`;
      if (value.kind === 'escape') {
        findings.warn('perl-escape', `${skipped}: write the characters themselves`, value.offset);
      } else {
        const advice = `use a {placeholder}, or write \\${value.text[0]}`;
        findings.warn('perl-interpolation', `${skipped}: ${advice}`, value.offset);
      }
      return undefined;
    }
    return joined;
  }
}

function lacksCount({ name, args }: Call, { msgidPlural }: Keyword): boolean {
  if (msgidPlural === undefined || !COUNTED_MARKER.test(name)) return false;
  const count = args[msgidPlural + 1];
  // A placeholder's name where the count belongs would be taken for the count.
  return !count || (count.isName && count.pieces !== undefined);
}

import type { Diagnostic } from '@lexipo/utils';
import type { Keyword } from './keywords.js';

/** One use of a message in a source file. */
export interface FoundMessage {
  /** As the translator receives it: context tags such as `{<gender}` are still inside. */
  msgid: string;
  msgidPlural?: string;
  msgctxt?: string;
  /** Absent when neither the source nor the options name one. */
  domain?: string;
  /** 0 gives a reference to the file alone, as WordPress writes for headers and `block.json`. */
  line: number;
  /**
   * Flags such as `php-format` or `no-c-format`. In a language with `followsGnu` these are all its
   * format flags; in the others each overrules the guess for its own format.
   */
  flags?: string[];
  /** Notes for translators, a line each. */
  comments?: string[];
  /** The call looks its msgid up as it stands, so it has no context tags. */
  verbatim?: boolean;
  /** The call reads tags such as `<link>` in the message, as `__r` does. */
  isRichText?: boolean;
  /** The translator's own function that gets the message, such as `__x`. Only if it has `{` or `<`. */
  marker?: string;
  /** How another run time, or another version, spells it. An entry with that spelling stays in use. */
  otherSpelling?: { msgid: string; msgidPlural?: string };
}

/** What every scanner takes beside the text. */
export interface ScanOptions {
  /** Named in diagnostics. For JavaScript, its extension also selects the dialect. */
  filename?: string;
  /** The domain of messages for which the source names none. */
  domain?: string;
  /** The domain of a call that leaves out its domain argument, as `default` is in WordPress. */
  omittedDomain?: string;
  /** More markers. One that has the name of a built-in marker replaces it. */
  keywords?: readonly Keyword[];
  /** `false` leaves only the markers in `keywords`. */
  defaultKeywords?: boolean;
  /** More arguments that are format strings, as GNU's `--flag` takes them: `g_print:1:c-format`. */
  formatArguments?: readonly string[];
  /** Comments that start with one of these are kept, as well as `TRANSLATORS:`; `''` keeps all. */
  commentTags?: readonly string[];
  /** Also warns of text in markup that no marker covers, as `check-unmarked-text`. */
  unmarked?: { attributes?: readonly string[]; words?: readonly string[] };
}

/** With an error among the diagnostics, the messages may be incomplete. */
export interface ScanResult {
  messages: FoundMessage[];
  diagnostics: Diagnostic[];
  /** The domains that the source names, so that one is updated when its last message goes. */
  domains?: string[];
  /** A warning says why the source could not be read. As after an error, it keeps its old messages. */
  isIncomplete?: boolean;
}

/** A pure function from the text of a source file to its messages. */
export type Scanner = (source: string, options?: ScanOptions) => ScanResult;

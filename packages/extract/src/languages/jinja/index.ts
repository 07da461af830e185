import type { Findings, MessageTexts } from '../../scanners/findings.js';
import { CallMatcher } from '../../scanners/matcher/matcher.js';
import type { CallSyntax } from '../../scanners/matcher/syntax.js';
import { tablesFor } from '../../scanners/matcher/tables.js';
import type { ScanOptions } from '../../scanners/scanner.js';
import type { TemplateScanOptions } from '../../scanners/template/index.js';
import { GETTEXT_KEYWORDS } from '../gettext-keywords.js';
import type { Language } from '../language.js';
import { literalOf } from '../templates/lexer.js';
import {
  addTagMessage,
  type BlockSyntax,
  joinLines,
  type Piece,
  readBlockPart,
  type Tag,
} from '../templates/pieces.js';
import { templateScanner } from '../templates/scanner.js';
import { JinjaLexer } from './lexer.js';
import type { JinjaSettings } from './settings.js';

const CALLS: CallSyntax = {
  keywords: ['_', ...GETTEXT_KEYWORDS],
  formats: ['python'],
  concatenation: '~',
  joinsAdjacentStrings: true,
  conditional: 'if-else',
  alternatives: ['or', 'and'],
  namedArgument: '=',
  hasBalancedBrackets: true,
};

const BLOCK: BlockSyntax = {
  ends: ['pluralize', 'endtrans'],
  escape: (text) => text.replaceAll('%', '%%'),
  placeholder: (code) =>
    /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(code) ? `%(${code})s` : undefined,
};

/** `{% trans trimmed %}` or `notrimmed`. A variable may have either name, as in `trimmed=x`. */
function trimmingOf({ tokens }: Tag): boolean | undefined {
  const word = tokens.find(
    ({ text }, at) =>
      /^(?:no)?trimmed$/.test(text) &&
      tokens[at + 1]?.text !== '=' &&
      !/^[=.]$/.test(tokens[at - 1]?.text ?? ''),
  );
  return word && word.text === 'trimmed';
}

function readTrans(
  pieces: Iterator<Piece>,
  opening: Tag,
  settings: JinjaSettings,
  findings: Findings,
): MessageTexts {
  const singular = readBlockPart(pieces, opening, BLOCK, findings);
  const plural =
    singular.end.name === 'pluralize' ? readBlockPart(pieces, opening, BLOCK, findings) : undefined;
  // Old-style gettext uses a text as a format string only if it has variables.
  const isFormatString = settings.newstyle || singular.hasVariables || plural?.hasVariables;
  const isTrimmed = trimmingOf(opening) ?? settings.trimmed;
  const spell = (written: string): string => {
    const text = isFormatString ? written : written.replaceAll('%%', '%');
    return isTrimmed ? joinLines(text) : text;
  };
  return {
    msgid: spell(singular.text),
    msgidPlural: plural && spell(plural.text),
    msgctxt: literalOf(opening.tokens[1]),
  };
}

function readJinja(findings: Findings, options: TemplateScanOptions): void {
  const { domain, jinja: settings = {} } = options;
  const matcher = new CallMatcher(findings, CALLS, options);
  const pieces = new JinjaLexer(findings, matcher, settings).pieces();
  for (const tag of pieces) {
    if (tag.kind === 'text') continue;
    for (const token of tag.tokens) matcher.feed(token);
    matcher.end();
    if (tag.name !== 'trans') continue;
    const texts = readTrans(pieces, tag, settings, findings);
    addTagMessage(findings, { ...texts, domain }, CALLS.formats, tag.start);
  }
}

const hasMarkers = (source: string, options: ScanOptions): boolean =>
  /\{%[-+]?\s*trans\b/.test(source) ||
  (/\{[{%]/.test(source) && tablesFor(CALLS, options).mention.test(source));

/** Jinja's templates, with its extension `i18n`. */
export const jinjaLanguage: Language = {
  name: 'jinja',
  title: 'Jinja',
  aliases: ['jinja2'],
  extensions: ['.jinja', '.jinja2', '.j2'],
  sharedExtensions: ['.html', '.htm', '.txt', '.xml'],
  followsGnu: true,
  ...templateScanner(hasMarkers, readJinja),
};

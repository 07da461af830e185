// The translator's own placeholders and tags, which are also Log::Report's. What would make it
// complain or fall back to the msgid is an error.
import { quoted } from '@lexipo/utils';
import type { Entry } from '../../model/entry.js';
import { removeContextTags } from '../../placeholders/context-tags.js';
import { isBuiltInModifier, kindOfModifier } from '../../placeholders/modifiers.js';
import {
  type Placeholder,
  type PlaceholderModifier,
  parsePlaceholders,
} from '../../placeholders/named.js';
import { parseTags, type RichPart } from '../../placeholders/tags.js';
import type { MsgidSurvey } from '../msgid-survey.js';
import {
  type Difference,
  type Format,
  missing,
  otherType,
  sourceName,
  unknown,
} from './compare.js';

type Parts = (string | Placeholder)[];

export const KNOWN_TO_GNU = /\{[A-Za-z_]\w*\}/g;

const placeholdersIn = (parts: Parts): Placeholder[] =>
  parts.filter((part) => typeof part !== 'string');
const hasDefault = ({ modifiers }: Placeholder): boolean =>
  modifiers.some(({ kind }) => kind === 'default');

/** What the msgid and its plural do with one value. */
interface Value {
  /** Its first placeholder, quoted. */
  text: string;
  /** Every placeholder for it has a default, so the program may leave it out. */
  mayBeAbsent: boolean;
  /** As they are spelt. */
  modifiers: Set<string>;
  /** What its first modifier takes, if that tells. */
  kind: string | undefined;
}

function valueKind({ modifiers }: Placeholder): string | undefined {
  const first = modifiers.find(({ kind }) => kind !== 'default');
  const kind = first && kindOfModifier(first);
  // A format goes to each member of a list, so a list's modifier does not exclude it.
  return kind === 'number' || kind === 'date' ? kind : undefined;
}

function valuesOf(placeholders: readonly Placeholder[]): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const placeholder of placeholders) {
    const text = quoted(placeholder.source);
    const value = values.get(placeholder.key) ?? {
      text,
      mayBeAbsent: true,
      modifiers: new Set(),
      kind: undefined,
    };
    value.mayBeAbsent &&= hasDefault(placeholder);
    value.kind ??= valueKind(placeholder);
    for (const { source } of placeholder.modifiers) value.modifiers.add(source);
    values.set(placeholder.key, value);
  }
  return values;
}

/** The translator itself passes the count of a plural, and the context: `gender=male` as `{gender}`. */
function isAlwaysPassed({ msgidPlural, msgctxt = '' }: Entry, key: string): boolean {
  if (key === '_count') return msgidPlural !== undefined;
  const name = key.replace(/^_context\./, '');
  return key === '_context' || msgctxt.split(/[\s,]+/).some((term) => term.startsWith(`${name}=`));
}

function canApply(
  modifier: PlaceholderModifier,
  value: Value | undefined,
  survey: MsgidSurvey,
): boolean {
  if (value?.modifiers.has(modifier.source) || kindOfModifier(modifier)) return true;
  if (modifier.kind !== 'named' || isBuiltInModifier(modifier.name)) return false;
  return survey.usesModifier(modifier.name);
}

function checkPlaceholder(
  given: Placeholder,
  value: Value | undefined,
  entry: Entry,
  survey: MsgidSurvey,
): Difference[] {
  const text = quoted(given.source);
  const source = sourceName(entry);
  const isPassed = isAlwaysPassed(entry, given.key);
  if (!value && !isPassed) return [{ ...unknown(text, source), isAdvice: hasDefault(given) }];
  const bad = given.modifiers.find((modifier) => !canApply(modifier, value, survey));
  if (bad) {
    const complaint = `has ${text}, but the translator knows no modifier ${quoted(bad.source)}`;
    return [{ code: 'check-format-modifier', complaint }];
  }
  if (!value) return [];
  if (value.mayBeAbsent && !isPassed && !hasDefault(given)) {
    return [
      {
        code: 'check-format-modifier',
        complaint: `has ${text} without the default of ${value.text}`,
      },
    ];
  }
  const kind = valueKind(given);
  return kind && value.kind && kind !== value.kind ? [otherType(text, value.text, source)] : [];
}

function tagNames(parts: readonly RichPart<Placeholder>[]): string[] {
  return parts.flatMap((part) =>
    typeof part === 'object' && part.kind === 'tag' ? [part.name, ...tagNames(part.children)] : [],
  );
}

/** Only a msgid whose tags the translator can read may be rich text. */
function compareTags(known: ReadonlySet<string>, translation: Parts, source: string): Difference[] {
  if (known.size === 0) return [];
  const { parts, fault } = parseTags(translation);
  if (!parts) return [{ code: 'check-markup-unbalanced', complaint: `has broken tags: ${fault}` }];
  return [...new Set(tagNames(parts))]
    .filter((name) => !known.has(name))
    .map((name) => ({
      code: 'check-markup-unknown',
      complaint: `has <${name}>, which ${source} lacks`,
    }));
}

export const PERL_BRACE_FORMAT: Format = (entry, survey) => {
  const source = sourceName(entry);
  const sourceText = entry.msgidPlural ?? entry.msgid;
  const parts = parsePlaceholders(removeContextTags(sourceText));
  const singular =
    entry.msgidPlural === undefined ? [] : parsePlaceholders(removeContextTags(entry.msgid));
  const expected = valuesOf(placeholdersIn(parts));
  const passed = singular.length > 0 ? valuesOf(placeholdersIn([...parts, ...singular])) : expected;
  const tags = new Set([parts, singular].flatMap((some) => tagNames(parseTags(some).parts ?? [])));
  const demandedByGnu = new Set(sourceText.match(KNOWN_TO_GNU));

  return (translation, isRareForm) => {
    const translated = parsePlaceholders(translation);
    const found = placeholdersIn(translated);
    const keys = new Set(found.map(({ key }) => key));
    const seenByGnu = new Set(translation.match(KNOWN_TO_GNU));
    const lost: Difference[] = [];
    const refused: Difference[] = [];
    for (const [key, { text }] of isRareForm ? [] : expected) {
      const isDemanded = demandedByGnu.has(`{${key}}`);
      if (!keys.has(key)) lost.push({ ...missing(text, source), isAdvice: !isDemanded });
      else if (isDemanded && !seenByGnu.has(`{${key}}`)) {
        const complaint = `adds to {${key}}, which is valid, but GNU msgfmt -c refuses it`;
        refused.push({ code: 'check-gnu-refuses', complaint, isAdvice: true });
      }
    }
    const differences = [
      ...lost,
      ...found.flatMap((given) => checkPlaceholder(given, passed.get(given.key), entry, survey)),
      ...compareTags(tags, translated, source),
    ];
    return differences.length > 0 ? differences : refused;
  };
};

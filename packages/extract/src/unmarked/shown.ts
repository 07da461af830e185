// Which attributes and elements hold text for a reader.
import type { MarkupElement, MarkupText } from './markup.js';

/** The last word of the attributes that are shown, as in `aria-label` and `helperText`. */
const SHOWN_ATTRIBUTE =
  /(?:^|-)(?:title|subtitle|placeholder|alt|label|text|description|roledescription|valuetext|message|tooltip|tip|hint|help|caption|heading|header|legend|instruction|tab|children|addon-before|addon-after)s?$/;

/** A component names its properties as it likes, so there the look of a text counts too. */
const SENTENCE = /^\p{Lu}\p{Ll}+ \p{L}{2}/u;

/** Their contents are no language. */
const UNTRANSLATED_TAG = /^(?:code|pre|samp|var|style|script|math|Code|CodeBlock)$/;
/** The markers of other libraries, whose attributes belong to the message too. */
const MARKER_TAG = /^(?:translate|Trans|Plural|SelectOrdinal|FormattedMessage|i18n-t)$/;
/** The text of an icon is its name. */
const ICON_TAG = /(?:^|-)icon$|^[A-Z]?Icon$/;
const UNTRANSLATED_CLASS = /(?:^|\s)(?:notranslate(?:\s|$)|material-(?:icons|symbols))/;

/** `helper-text` for `helperText` and `helper_text`. */
export function dashed(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, '-').toLowerCase();
}

/** Whether a text that stands in this place is shown. `more` are the dashed names of attributes. */
export function isShown({ attribute, key, text }: MarkupText, more: ReadonlySet<string>): boolean {
  const written = key ?? attribute?.name;
  if (written === undefined) return true;
  if (attribute && /^(?:class|className|classNames|style|styles|sx)$/.test(attribute.name))
    return false;
  const name = dashed(written);
  if (more.has(name)) return true;
  if (name === 'value' && key === undefined && attribute?.element.tag === 'input') {
    return /^(?:submit|reset|button)$/.test(attribute.element.attributes.get('type') ?? '');
  }
  if (name.startsWith('data-') || name === 'headers') return false;
  const isProperty = key !== undefined || /^[A-Z]|-/.test(attribute?.element.tag ?? '');
  return SHOWN_ATTRIBUTE.test(name) || (isProperty && SENTENCE.test(text));
}

/** Whether an element and its attributes need markers, if it says so, as with `translate="no"`. */
export function translateSetting({ tag, attributes }: MarkupElement): boolean | undefined {
  if (MARKER_TAG.test(tag)) return false;
  const setting = attributes.get('translate');
  return setting === 'no' || setting === 'yes' ? setting === 'yes' : undefined;
}

/** Whether what stands between an element's tags needs no marker. */
export function hasUntranslatedContent({ tag, attributes }: MarkupElement): boolean {
  return (
    UNTRANSLATED_TAG.test(tag) ||
    ICON_TAG.test(tag) ||
    UNTRANSLATED_CLASS.test(attributes.get('class') ?? attributes.get('className') ?? '') ||
    [...attributes.keys()].some((name) => /^v-translate\b/.test(name))
  );
}

/** An element of an XML file. Names have no namespace prefix, and none of intltool's `_`. */
export interface XmlElement {
  name: string;
  /** The names from the root down to it, as in `component/screenshots/screenshot`. */
  path: string;
  attributes: Readonly<Record<string, string | undefined>>;
}

/** What GNU's ITS rules say of one kind of XML file. */
export interface XmlRules {
  /** The names that its root element may have. */
  roots: readonly string[];
  /** Matches every file that has a message. */
  marker: RegExp;
  /** Whether an element's text is translated. With `undefined`, its parent's answer holds. */
  isTranslated(element: XmlElement): boolean | undefined;
  /** The msgid for an element's text. */
  msgidOf(text: string, element: XmlElement): string;
  /** Elements that stay in the message around them, with their tags. */
  inline?: readonly string[];
}

/** Turns each run of XML's white space into one space, and takes it off both ends. */
export function normalizeSpace(text: string): string {
  return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}

/** A file that a build fills in has `.in` after its name, once for each step. */
export function withInputEndings(...extensions: string[]): string[] {
  return extensions.flatMap((extension) => [extension, `${extension}.in`, `${extension}.in.in`]);
}

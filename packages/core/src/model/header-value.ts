/** A header value with parameters, such as `text/plain; charset=UTF-8`. */
export interface HeaderValue {
  /** The part that is no parameter. */
  value: string;
  /** By lower-case name. */
  parameters: Map<string, string>;
}

/** Splits a value such as `text/plain; charset=UTF-8`. Any text is accepted. */
export function parseHeaderValue(text: string): HeaderValue {
  const parameters = new Map<string, string>();
  let value = '';
  for (const part of text.match(/(?:[^;"]+|"[^"]*"?){1,100000}/g) ?? []) {
    const equals = part.indexOf('=');
    if (equals < 0) {
      value ||= part.trim();
      continue;
    }
    const setting = part.slice(equals + 1).trim();
    const name = part.slice(0, equals).trim().toLowerCase();
    parameters.set(name, /^"[^"]*"$/.test(setting) ? setting.slice(1, -1) : setting);
  }
  return { value, parameters };
}

/** The reverse of `parseHeaderValue`. */
export function stringifyHeaderValue({ value, parameters }: HeaderValue): string {
  const settings = [...parameters].map(
    ([name, setting]) => `${name}=${setting.includes(';') ? `"${setting}"` : setting}`,
  );
  return [value, ...settings].filter(Boolean).join('; ');
}

/**
 * The fields that can be told from the end of a value, where a line lacks its `\n`. After a letter
 * or a space, an unknown `X-` name is more likely part of the value, as in `LaTeX-Team:`.
 */
const KNOWN_NAME =
  /(?:Project-Id-Version|Report-Msgid-Bugs-To|POT-Creation-Date|PO-Revision-Date|Last-Translator|Language(?:-Team)?|MIME-Version|Content-(?:Type|Transfer-Encoding)|Plural-Forms|Generated-By|X-(?:Generator|Domain|Language|(?:Poedit|Crowdin|Launchpad)-[\w-]{1,60})|(?<![A-Za-z ])X-[A-Z][\w-]{0,60}):/g;

/** The lines of a header, each with its `\n`. One that lacks it ends where the next field starts. */
export function splitHeader(text: string): string[] {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const names = new Set(lines.map((line) => line.slice(0, line.indexOf(':') + 1)));
  return lines.flatMap((line) => {
    const colon = line.indexOf(':');
    if (colon < 0 || !line.includes(':', colon + 1)) return line;
    const starts = [...line.matchAll(KNOWN_NAME)]
      // A field that has a line of its own is only mentioned here.
      .filter((match) => match.index > colon && !names.has(match[0]))
      .map((match) => match.index);
    return [0, ...starts].map((start, at) => line.slice(start, starts[at]));
  });
}

/** The name after `charset=`, unless it is the placeholder of a template. */
export function findCharset(headerText: string): string | undefined {
  const word = /charset[ \t]*=[ \t]*(?:\\?"|')?([\w.:+-]+)/i.exec(headerText)?.[1];
  // Without its `\n`, the name runs into that of the next field.
  const name = word?.includes(':') ? word.split(KNOWN_NAME, 1)[0] : word;
  return !name || name.toUpperCase() === 'CHARSET' ? undefined : name;
}

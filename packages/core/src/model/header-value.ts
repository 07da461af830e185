/** A header value with parameters, such as `text/plain; charset=UTF-8`. */
export interface HeaderValue {
  value: string;
  /** By lower-case name. */
  parameters: Map<string, string>;
}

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

export function stringifyHeaderValue({ value, parameters }: HeaderValue): string {
  const settings = [...parameters].map(
    ([name, setting]) => `${name}=${setting.includes(';') ? `"${setting}"` : setting}`,
  );
  return [value, ...settings].filter(Boolean).join('; ');
}

/** The name after `charset=`, unless it is the placeholder of a template. */
export function findCharset(headerText: string): string | undefined {
  const name = /charset[ \t]*=[ \t]*(?:\\?"|')?([\w.:+-]+)/i.exec(headerText)?.[1];
  return name?.toUpperCase() === 'CHARSET' ? undefined : name;
}

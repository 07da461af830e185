/** The header fields that decide which text a reader gets. The others are bookkeeping. */
export const MEANINGFUL_FIELDS = ['Language', 'Plural-Forms'];

function withoutSpelling(value = ''): string {
  const tight = value.replace(/\s+|;\s*$/g, '').replaceAll('-', '_');
  return tight.replace(/plural=\((.*)\)$/, 'plural=$1').toLowerCase();
}

/** Editors respell these fields: `pt-BR` for `pt_BR`, or `plural=(n != 1);` for `plural=n!=1`. */
export function sameFieldValue(a: string | undefined, b: string | undefined): boolean {
  return withoutSpelling(a) === withoutSpelling(b);
}

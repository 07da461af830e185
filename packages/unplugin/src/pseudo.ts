/** The query of an import that asks for a pseudo-locale: `?pseudo`, or `?pseudo=ar-XB`. */
export const PSEUDO_QUERY: RegExp = /^\?pseudo(?:=([\w-]+))?$/;

/** The name of a catalog or a template with that query. */
export const PSEUDO_IMPORT: RegExp = /^(.*\.po(?:pp|t)?)(\?pseudo(?:=[\w-]+)?)$/i;

/** The pseudo-locale that a query asks for, if it does. */
export function pseudoLocaleOf(query: string | undefined): string | undefined {
  const match = PSEUDO_QUERY.exec(query ?? '');
  return match ? (match[1] ?? 'en-XA') : undefined;
}

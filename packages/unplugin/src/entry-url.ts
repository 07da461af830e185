/** The address of a built entry that another program loads by itself. All share one directory. */
export function entryUrl(name: 'loader' | 'hooks'): URL {
  return new URL(`./${name}.js`, import.meta.url);
}

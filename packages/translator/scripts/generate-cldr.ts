// Writes src/locales/cldr.ts: what choosing a locale needs of CLDR, and `Intl` does not tell.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const cldr = createRequire(import.meta.url);
const parents: Record<string, string> = cldr('cldr-core/supplemental/parentLocales.json')
  .supplemental.parentLocales.parentLocale;
const scripts: Record<string, { rtl: string; idUsage: string }> = cldr(
  'cldr-core/scriptMetadata.json',
).scriptMetadata;

const childrenOf = new Map<string, string[]>();
for (const [childName, parentName] of Object.entries(parents)) {
  const child = new Intl.Locale(childName);
  const parent = new Intl.Locale(parentName);
  if (child.language !== parent.language || !child.region || !parent.region) continue;
  const key = `${parent.language}-${parent.region}`;
  childrenOf.set(key, [...(childrenOf.get(key) ?? []), child.region]);
}

// The excluded scripts are historic ones.
const rightToLeft = Object.entries(scripts)
  .filter(([, { rtl, idUsage }]) => rtl === 'YES' && idUsage !== 'EXCLUSION')
  .map(([name]) => name);

const rows = [...childrenOf].map(([key, regions]) => {
  const [language, parent] = key.split('-');
  return `  ['${language}', '${parent}', '${regions.join(' ')}'],`;
});

writeFileSync(
  new URL('../src/locales/cldr.ts', import.meta.url),
  `// Written by scripts/generate-cldr.ts from Unicode CLDR (Unicode License v3).

/** The regions whose form of a language derives from that of another region. */
// biome-ignore format: generated
export const PARENT_REGIONS: readonly [language: string, parent: string, children: string][] = [
${rows.join('\n')}
];

export const RIGHT_TO_LEFT_SCRIPTS = '${rightToLeft.join(' ')}';
`,
);

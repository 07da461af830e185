// The licences of what a build holds that is not ours: bundled packages, and generated tables.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

/** A generated table, what it holds, and the package whose licence covers the data. */
const TABLES = [
  ['core/src/generated/plural-rules.ts', 'Plural rules from Unicode CLDR', 'cldr-core'],
  ['translator/src/locales/cldr.ts', 'Locale data from Unicode CLDR', 'cldr-core'],
  // The Unicode Character Database has the same licence as CLDR.
  ['core/src/generated/line-break-table.ts', 'Line-break classes from Unicode', 'cldr-core'],
  ['core/src/generated/line-break-table.ts', 'Character widths', 'get-east-asian-width'],
] as const;

function licenceIn(directory: string): string {
  const name = readdirSync(directory).find((file) => /^licen[cs]e/i.test(file));
  if (name) return readFileSync(join(directory, name), 'utf8').trim();
  // Some packages, such as saxes, name their licence and do not ship its text.
  const { author, license } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  return `Copyright ${author?.name ?? author}, under https://spdx.org/licenses/${license}.html`;
}

/** Writes the notices for a build from these files. A build of our code alone gets none. */
export function writeNotices(inputs: readonly string[], outDir: string): void {
  const titlesByLicence = new Map<string, Set<string>>();
  const add = (title: string, directory: string): void => {
    const licence = licenceIn(directory);
    titlesByLicence.set(licence, (titlesByLicence.get(licence) ?? new Set<string>()).add(title));
  };
  for (const input of inputs) {
    const [directory, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
    // tsup adds a one-line stand-in for `import.meta.url`.
    if (directory && name && name !== 'tsup') add(name, directory);
    for (const [table, title, source] of TABLES) {
      const isTable = resolve(input).replaceAll('\\', '/').endsWith(table);
      if (isTable) add(title, resolve(input, '../../../node_modules', source));
    }
  }
  const sections = Array.from(
    titlesByLicence,
    ([licence, titles]) => `== ${[...titles].join('; ')} ==\n\n${licence}\n`,
  );
  if (sections.length > 0) writeFileSync(join(outDir, NOTICES), sections.join('\n'));
}

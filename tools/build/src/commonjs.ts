// Node can require an ES module, but TypeScript's `node16` refuses to. So each entry gets a CommonJS
// file and declarations that only pass it on, and a program still has one copy of each class.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';

/** Writes `x.cjs` and `x.d.cts` beside the built module `x.js`. */
export function writeCommonJsEntry(module: string, exportedNames: readonly string[]): void {
  const specifier = `'./${basename(module)}'`;
  const hasDefault = exportedNames.includes('default');
  const clauses = hasDefault ? ['*', '{ default }'] : ['*'];
  const declarations = clauses.map(
    (clause) =>
      `// @ts-ignore Node can require this module.\nexport ${clause} from ${specifier};\n`,
  );
  // Tools that only read the file must see that `default` is one export, and not the whole module.
  const assignments = exportedNames.map((name) => `exports.${name} = entry.${name};\n`);
  const code = hasDefault
    ? `const entry = require(${specifier});\nexports.__esModule = true;\n${assignments.join('')}`
    : `module.exports = require(${specifier});\n`;
  writeFileSync(module.replace(/js$/, 'cjs'), code);
  writeFileSync(module.replace(/js$/, 'd.cts'), declarations.join(''));
}

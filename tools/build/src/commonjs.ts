// Node can require an ES module, but TypeScript's `node16` refuses to. So each entry gets a CommonJS
// file and declarations that only pass it on, and a program still has one copy of each class.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';

/** Writes `x.cjs` and `x.d.cts` beside the built module `x.js`. */
export function writeCommonJsEntry(module: string, exportedNames: readonly string[]): void {
  const specifier = `'./${basename(module)}'`;
  const clauses = exportedNames.includes('default') ? ['*', '{ default }'] : ['*'];
  const declarations = clauses.map(
    (clause) =>
      `// @ts-ignore Node can require this module.\nexport ${clause} from ${specifier};\n`,
  );
  writeFileSync(module.replace(/js$/, 'cjs'), `module.exports = require(${specifier});\n`);
  writeFileSync(module.replace(/js$/, 'd.cts'), declarations.join(''));
}

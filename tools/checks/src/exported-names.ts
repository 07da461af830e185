import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/**
 * The names that a built module exports, sorted. Node loads it in a process of its own, because
 * the test runner would put the sources in the place of the packages that it imports.
 */
export function loadedNames(module: string): string[] {
  const script = 'console.log(JSON.stringify(Object.keys(await import(process.env.MODULE_URL))))';
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    encoding: 'utf8',
    env: { ...process.env, MODULE_URL: pathToFileURL(module).href },
  });
  return (JSON.parse(output) as string[]).sort();
}

/** The names in a declaration file, sorted. One that is only a type starts with `type`. */
export function exportedNames(declarations: string): string[] {
  const program = ts.createProgram([declarations], {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(declarations);
  if (!source) throw new Error(`${declarations} is missing: build first`);

  const isValue = (symbol: ts.Symbol): boolean => {
    if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return (target.flags & ts.SymbolFlags.Value) !== 0;
  };
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(source)!)
    .map((symbol) => (isValue(symbol) ? symbol.name : `type ${symbol.name}`))
    .sort();
}

import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

it.each([
  ['makes a missing value a compile error', 'typed-calls'],
  ["types a domain's locales, and refuses undefined in the small entry", 'typed-domains'],
])('%s', (_, name) => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(
    pathOf('../../../tsconfig.json'),
    {},
    host,
  );
  const fixture = pathOf(`fixtures/${name}.ts`);
  const program = ts.createProgram([fixture], options);
  const source = program.getSourceFile(fixture);
  const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start);
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect(errors).toEqual([]);
});

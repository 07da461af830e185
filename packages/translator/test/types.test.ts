import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

it('makes a missing value a compile error', () => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const { options } = ts.getParsedCommandLineOfConfigFile(
    pathOf('../../../tsconfig.json'),
    {},
    host,
  );
  const fixture = pathOf('fixtures/typed-calls.ts');
  const program = ts.createProgram([fixture], options);
  const source = program.getSourceFile(fixture);
  const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start);
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect(errors).toEqual([]);
});

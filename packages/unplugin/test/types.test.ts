import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { project } from './project.js';

const root = join(import.meta.dirname, '../../..');

it('types imported files as what catalogTranslator takes', () => {
  const main = `import { catalogTranslator } from '@lexipo/translator';
    import nl from './nl.po';
    import pl from './pl.popp';
    catalogTranslator({ nl, pl });
    export const wrong: [number, number] = [nl, pl];`;
  const file = join(project({ 'main.ts': main }), 'main.ts');
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(root, 'tsconfig.json'),
    { types: [], skipLibCheck: false },
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: () => {},
    },
  )!;
  const client = join(import.meta.dirname, '../client.d.ts');
  const program = ts.createProgram([file, client], options);
  const errors = [file, client].flatMap((name) =>
    program.getSemanticDiagnostics(program.getSourceFile(name)),
  );
  expect(errors.map(({ start }) => main.slice(start, start! + 3))).toEqual(['nl,', 'pl]']);
});

// Builds the API reference into api/. Any warning fails it, and so does an export without TSDoc.
import { join } from 'node:path';
import { LIBRARIES, publicEntryPoints, ROOT } from '@lexipo/workspace/packages';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';

const OUTPUT = join(ROOT, 'api');

const entries = LIBRARIES.flatMap(publicEntryPoints).filter(({ hasCode }) => hasCode);

const application = await Application.bootstrap(
  {
    name: 'lexipo',
    entryPoints: entries.map(({ source }) => source),
    tsconfig: join(ROOT, 'tsconfig.json'),
    readme: 'none',
    disableSources: true,
    // `npm test` checks the types.
    skipErrorChecking: true,
    excludeInternal: true,
    excludeExternals: true,
    // A name that is exported must stay for good, so a helper type may be used without being one.
    validation: { notDocumented: true, invalidLink: true, notExported: false },
    packagesRequiringDocumentation: LIBRARIES.map(({ name }) => name),
    requiredToBeDocumented: ['Class', 'Enum', 'Function', 'Interface', 'TypeAlias', 'Variable'],
  },
  [new TSConfigReader()],
);

// A module goes by the name that programs import, not by the path of its source.
application.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile();
  const entry = file && entries.find(({ source }) => source === join(file.fileName));
  if (entry) reflection.name = entry.specifier;
});

const project = await application.convert();
if (project) {
  application.validate(project);
  await application.generateDocs(project, OUTPUT);
}
const { logger } = application;
process.exitCode = !project || logger.hasErrors() || logger.hasWarnings() ? 1 : 0;

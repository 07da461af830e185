// Committed outputs in conflict. They are made from the catalogs, so there is nothing to merge.
import { type Diagnostic, LexipoError } from '@lexipo/utils';
import { recompileOutputs } from '../outputs/recompile.js';
import type { Project } from '../project.js';
import type { ResolvedFile, UnmergedFile } from './unmerged.js';

function leftBecause({ file }: UnmergedFile, message: string): ResolvedFile {
  const error: Diagnostic = { code: 'resolve-not-merged', severity: 'error', message, file };
  return { path: file, outcome: 'left', diagnostics: [error] };
}

/** Compiles them anew and stages them. Call it when the catalogs are merged. */
export function resolveOutputs(project: Project, outputs: readonly UnmergedFile[]): ResolvedFile[] {
  const found: Diagnostic[] = [];
  let result = { compiled: [] as string[], withoutCatalog: [] as string[] };
  try {
    const paths = outputs.map(({ file }) => file);
    result = recompileOutputs(project, paths, { onDiagnostic: (each) => found.push(each) });
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    found.push(...error.diagnostics);
  }
  // Markers in a catalog have been reported as its conflicts.
  const causes = found.filter(({ code }) => code !== 'po-conflict-marker');
  const files = outputs.map((output): ResolvedFile => {
    const { repository, path, file } = output;
    if (result.withoutCatalog.includes(file)) {
      return leftBecause(output, 'the catalog of this output is gone: delete it with `git rm`');
    }
    if (!result.compiled.includes(file)) {
      const advice = 'settle or repair its catalog, and then run `lexipo resolve` again';
      return leftBecause(output, `this output cannot be compiled yet: ${advice}`);
    }
    repository.run('add', '--force', '--', path);
    return { path: file, outcome: 'merged', compiled: true, diagnostics: [] };
  });
  const first = files.find(({ outcome }) => outcome === 'left') ?? files[0];
  if (first) first.diagnostics = [...causes, ...first.diagnostics];
  return files;
}

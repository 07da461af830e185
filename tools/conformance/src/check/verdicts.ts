import type { Diagnostic } from '@lexipo/utils';
import { lexipo } from '../environment.js';

/** What `po --check` says about each file. */
export function ourDiagnostics(files: readonly string[], cwd?: string): Diagnostic[][] {
  const { stdout } = lexipo('po', ['--check', '--json', '--noinclude', ...files], { cwd });
  const results: { diagnostics: Diagnostic[] }[] = JSON.parse(stdout.toString());
  return results.map(({ diagnostics }) => diagnostics);
}

import { lexipo, run } from '@lexipo/conformance/environment';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import type { Inputs } from '../inputs.js';
import { type Result, runRace } from '../race.js';

/** That the two find the same faults is a conformance row. Here each must get through all files. */
export function checkRaces({ files }: Inputs): Result[] {
  const ours = (): void => {
    const { stderr } = lexipo('po', ['--check', '--verbose', ...files]);
    if (!stderr.includes(` in ${files.length} file`)) throw new Error('po --check stopped early');
  };
  const args = ['-0', '-P2', '-n1', gnuProgram('msgfmt'), '-c', '-o', '/dev/null'];
  const gnu = (): void => {
    // xargs exits with 123 if it ran every command and some of them failed.
    const { status } = run('xargs', args, { input: files.join('\0') });
    if (status !== 0 && status !== 123) throw new Error('msgfmt -c stopped early');
  };
  return runRace({
    work: '`po --check`, all files',
    contenders: [
      { name: 'lexipo', run: ours },
      { name: '`xargs -P2 msgfmt -c`', run: gnu },
    ],
    rounds: 9,
  });
}

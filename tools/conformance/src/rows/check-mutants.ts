// Whatever GNU's tools refuse, or read differently from us, must get at least a warning.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mutants, SOUND_BYTES } from '../check/mutants.js';
import { ourDiagnostics } from '../check/verdicts.js';
import { lexipo, run, scratch } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

const MUTANTS = 2500;

export default againstEachGnu((gnu): Row[] => {
  const tally = new Tally(
    'a mutated file that po --check passes in silence passes msgfmt -c and msgcat, with our bytes',
  );
  const cwd = scratch();
  const files = [{ bytes: SOUND_BYTES, change: 'no change' }, ...mutants(MUTANTS)].map(
    (mutant, index) => ({ ...mutant, po: `${index}.po`, mo: join(cwd, `${index}.mo`) }),
  );
  for (const { po, bytes } of files) writeFileSync(join(cwd, po), bytes);
  const namesOf = (some: typeof files): string[] => some.map(({ po }) => po);
  const diagnostics = ourDiagnostics(namesOf(files), cwd);
  const silent = files.filter((_, index) => diagnostics[index]!.length === 0);
  if (silent[0] !== files[0]) throw new Error('the unchanged file does not pass in silence');
  lexipo('po', ['--compile', '--noinclude', ...gnu.flags, ...namesOf(silent)], { cwd });
  for (const { po, mo, change } of silent) {
    const compiled = run('msgfmt', ['-c', '-o', '-', po], { cwd });
    const refusal = compiled.status === 0 ? run('msgcat', [po], { cwd }) : compiled;
    if (refusal.status !== 0) tally.record(false, `${change}: ${refusal.stderr.split('\n')[0]}`);
    else tally.record(existsSync(mo) && compiled.stdout.equals(readFileSync(mo)), change);
  }
  return [tally];
});

// `lexipo extract` and `check` on projects of real size, beside GNU 1.0 and Lingui on all cores.
import { readFileSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { commandPath } from '@lexipo/conformance/environment';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import { installPeers } from '@lexipo/conformance/peers';
import { outputOf } from '@lexipo/conformance/perl/debian';
import { binOfNode } from '@lexipo/install/nodes';
import { KEYWORDS, reword, writeLargeProject, writeMixedProject } from '../large-project.js';
import { type Contender, type Result, runRace } from '../race.js';

const ROUNDS = 3;

/** Node cannot ask how much memory a child took. Of several processes, this gives the largest. */
const PEAK_MEMORY = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e6)`;

/** A command line, and the project of its own that it runs in. */
interface Tool {
  name: string;
  cwd: string;
  line: string[];
}

function lexipoIn(cwd: string, ...args: string[]): Tool {
  return { name: 'lexipo', cwd, line: [process.execPath, commandPath('lexipo'), ...args] };
}

function gnuIn(cwd: string, job: 'extract' | 'check'): Tool {
  const [xgettext, msgmerge, msgfmt] = ['xgettext', 'msgmerge', 'msgfmt'].map((program) =>
    gnuProgram(program, '1.0'),
  );
  const template = job === 'extract' ? 'po/app.pot' : 'template.log';
  const keywords = KEYWORDS.map((keyword) => `-k${keyword}`).join(' ');
  const scan = `${xgettext} --from-code=UTF-8 -cTranslators: ${keywords} -o ${template} -f -`;
  const eachCatalog = `ls po/*.po | xargs -P${availableParallelism()} -I{}`;
  const steps = [
    `find src -type f ! -name '*.php' | sort | ${scan} -L JavaScript`,
    `if grep -q php lexipo.config.json; then find src -name '*.php' | sort | ${scan} -j -L PHP; fi`,
    ...(job === 'extract'
      ? [`${eachCatalog} ${msgmerge} -q -U --previous --backup=none {} ${template}`]
      : [
          `${eachCatalog} ${msgmerge} -q --previous -o /dev/null {} ${template}`,
          `${eachCatalog} ${msgfmt} -c -o /dev/null {}`,
        ]),
  ];
  return { name: 'GNU 1.0', cwd, line: ['sh', '-c', steps.join(' && ')] };
}

/** With its native scanner, which needs Node 22. */
function lingui(): Tool {
  const packages = ['cli', 'core', 'conf'].map((name) => `@lingui/${name}@6.13.0`);
  // Under an older Node, npm leaves the binary out unless it is named.
  const native = ['', `-linux-${process.arch}-gnu`].map(
    (end) => `@lingui/native-tools${end}@0.2.1`,
  );
  const peers = installPeers(...packages, ...native);
  const cwd = writeLargeProject('lingui');
  symlinkSync(join(peers, 'node_modules'), join(cwd, 'node_modules'));
  const line = [join(binOfNode('22'), 'node'), 'node_modules/.bin/lingui'];
  return { name: 'Lingui 6.13', cwd, line: [...line, 'extract'] };
}

function runTool({ cwd, line: [program = '', ...args] }: Tool): void {
  outputOf(program, args, { cwd });
}

const asIs = (tool: Tool): Contender => ({ name: tool.name, run: () => runTool(tool) });

function afterRewording(tool: Tool): Contender {
  let round = 0;
  const catalog = (): string => readFileSync(join(tool.cwd, 'po/nl.po'), 'utf8');
  return {
    ...asIs(tool),
    prepare: () => reword(tool.cwd, ++round),
    // The scanners differ on JSX, so all that they must share is the new wording.
    messages: () => /^msgid .*in round \d+/m.exec(catalog())?.[0] ?? '',
  };
}

function megabytesOf({ cwd, line }: Tool): number {
  return Number(outputOf('python3', ['-c', PEAK_MEMORY, ...line], { cwd }));
}

function racesOn(title: string, write: () => string, others: Tool[]): Result[] {
  const [ours, gnu] = [write(), write()];
  const peers = [gnuIn(gnu, 'extract'), ...others];
  const extractors = [lexipoIn(ours, 'extract'), ...peers];
  // The first run puts the files into each tool's own layout.
  extractors.forEach(runTool);
  const race = (work: string, contenders: Contender[]): Result[] =>
    runRace({ work: `${title}: ${work}`, contenders, rounds: ROUNDS, warmUps: 0 });
  const checkers = [lexipoIn(ours, 'check', '--no-cache'), gnuIn(gnu, 'check')];
  const times = [
    ...race('`extract`, nothing changed', extractors.map(asIs)),
    ...race('`extract`, one message reworded', extractors.map(afterRewording)),
    ...race('`check --no-cache`', checkers.map(asIs)),
  ];
  for (const { cwd } of extractors) reword(cwd, 0);
  const peak = megabytesOf(lexipoIn(ours, 'extract', '--no-cache'));
  const work = `${title}: peak memory of \`extract --no-cache\``;
  return times.concat(
    peers.map((peer) => ({
      work,
      peer: peer.name,
      ours: peak,
      theirs: megabytesOf(peer),
      unit: 'MB',
    })),
  );
}

export function largeProjectRaces(): Result[] {
  return racesOn('JavaScript', () => writeLargeProject('gettext'), [lingui()]);
}

export function mixedProjectRaces(): Result[] {
  return racesOn('PHP and JavaScript', writeMixedProject, []);
}

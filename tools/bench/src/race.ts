export interface Contender<Output = unknown> {
  name: string;
  /** Not timed; runs before each `run`. */
  prepare?(): void;
  run(): Output;
  /** What the output says, in a form that all contenders share. Left out by those only shown. */
  messages?(output: Output): string;
}

/** One line of the table. */
export interface Result {
  work: string;
  peer: string;
  ours: number;
  theirs: number;
  unit: 'ms' | 'ns' | 'kB' | 'MB';
}

export interface Race {
  work: string;
  /** Ours, and then the peers. */
  contenders: Contender[];
  rounds?: number;
  /** Untimed rounds after the one that compares the messages. By default a third as many as are timed. */
  warmUps?: number;
  /** Reports nanoseconds for each of this many operations. */
  operations?: number;
}

/** Lets TypeScript tie a contender's `messages` to its `run`. */
export function contender<Output>(definition: Contender<Output>): Contender {
  return definition;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

function checkAgreement({ work, contenders }: Race): void {
  let expected: string | undefined;
  for (const { name, prepare, run, messages } of contenders) {
    prepare?.();
    const output = run();
    const found = messages?.(output);
    if (found === undefined) continue;
    expected ??= found;
    if (found === '' || found !== expected)
      throw new Error(`${work}: ${name} gives other messages`);
  }
}

/** The contenders take turns, so that a busy moment hits them alike. */
export function runRace(race: Race): Result[] {
  const { work, contenders, rounds = 21, warmUps = Math.floor(rounds / 3), operations } = race;
  checkAgreement(race);
  const times = contenders.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // The order rotates, so that nobody always collects the same rival's garbage.
      const index = (turn + Math.abs(round)) % contenders.length;
      contenders[index]!.prepare?.();
      const start = performance.now();
      contenders[index]!.run();
      if (round >= 0) times[index]!.push(performance.now() - start);
    }
  }
  const [ours, ...peers] = times.map((all) => median(all) * (operations ? 1e6 / operations : 1));
  return peers.map((theirs, index) => ({
    work,
    peer: contenders[index + 1]!.name,
    ours: ours!,
    theirs,
    unit: operations ? 'ns' : 'ms',
  }));
}

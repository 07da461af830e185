import type { Io } from '@lexipo/command-kit';

const PATIENCE_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** A counter on a terminal's last line. It appears once a run has taken half a second. */
export class Progress {
  readonly #io: Io;
  readonly #now: () => number;
  #nextDraw: number;
  #isShown = false;

  constructor(io: Io, now: () => number = Date.now) {
    this.#io = io;
    this.#now = now;
    const isWatched = io.isTerminal('stderr') && io.env.TERM !== 'dumb';
    this.#nextDraw = isWatched ? now() + PATIENCE_MS : Number.POSITIVE_INFINITY;
  }

  show(done: number, total: number): void {
    if (this.#now() < this.#nextDraw) return;
    this.#io.writeStderr(`${ERASE_LINE}scanning ${done}/${total} files`);
    this.#isShown = true;
    this.#nextDraw = this.#now() + REDRAW_MS;
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.#isShown) this.#io.writeStderr(ERASE_LINE);
    this.#isShown = false;
  }
}

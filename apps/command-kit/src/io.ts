/** One of the standard streams. */
export type StreamName = 'stdin' | 'stdout' | 'stderr';

/** All that a command takes from its process, so that a test can stand in for it. */
export interface Io {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** As `process.platform`. */
  readonly platform: string;
  /** All of standard input. */
  readStdin(): Uint8Array;
  /** Returns once all is written. Output to a closed pipe is dropped. */
  writeStdout(data: string | Uint8Array): void;
  writeStderr(text: string): void;
  isTerminal(stream: StreamName): boolean;
}

/** Colour is for people: never in a pipe or a file, and not for those who opted out. */
export function usesColor(io: Io, stream: StreamName): boolean {
  return !io.env.NO_COLOR && io.env.TERM !== 'dumb' && io.isTerminal(stream);
}

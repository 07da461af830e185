import type { Io, StreamName } from './io.js';

/** The world that a command sees through {@link memoryIo}. */
export interface MemoryIoOptions {
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
  platform?: string;
  /** The streams that count as a terminal. */
  terminals?: readonly StreamName[];
}

/** An {@link Io} that also shows what was written to it. */
export interface MemoryIo extends Io {
  readonly stdout: string;
  readonly stdoutBytes: Buffer;
  readonly stderr: string;
}

/** An `Io` for tests, which keeps what was written. */
export function memoryIo(options: MemoryIoOptions = {}): MemoryIo {
  const output: Buffer[] = [];
  let errors = '';
  return {
    env: options.env ?? {},
    platform: options.platform ?? 'linux',
    readStdin: () => Buffer.from(options.stdin ?? ''),
    writeStdout(data): void {
      output.push(Buffer.from(data));
    },
    writeStderr(text): void {
      errors += text;
    },
    isTerminal: (stream) => options.terminals?.includes(stream) ?? false,
    get stdoutBytes(): Buffer {
      return Buffer.concat(output);
    },
    get stdout(): string {
      return Buffer.concat(output).toString();
    },
    get stderr(): string {
      return errors;
    },
  };
}

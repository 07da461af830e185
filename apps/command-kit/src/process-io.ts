// Works on the descriptors: creating process.stdout loads Node's streams, which slows start-up.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { checkInputSize, fail } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import type { Io } from './io.js';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
const OTHER_END_IS_GONE = ['EPIPE', 'ECONNRESET', 'EOF'];
const LONGEST_PAUSE_MS = 20;

/** Does one read or write, waiting while a non-blocking pipe is not ready. 0 if it is closed. */
function transfer(operation: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      return operation();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (OTHER_END_IS_GONE.includes(code)) return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function readAll(descriptor: number): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (let size = 0; ; ) {
    const count = transfer(() => readSync(descriptor, buffer));
    if (count === 0) return Buffer.concat(chunks, size);
    size += count;
    checkInputSize(size, '<stdin>');
    chunks.push(Buffer.copyBytesFrom(buffer, 0, count));
  }
}

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let offset = 0; offset < bytes.length; ) {
    const count = transfer(() => writeSync(descriptor, bytes, offset));
    // The command goes on without its reader, so that `| head` cannot leave half the files edited.
    if (count === 0) return;
    offset += count;
  }
}

function failOnStream(verb: 'read' | 'write', file: string, error: unknown): never {
  const { syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) throw error;
  const cause = message.replace(/^\w+: |, \w+$/g, '');
  return fail(`file-${verb}-failed`, `cannot ${verb}: ${cause}`, { file });
}

/** `node:tty` is slow to load, and is not needed to tell that a pipe or a file is no terminal. */
function isTerminal(stream: keyof typeof DESCRIPTORS): boolean {
  const descriptor = DESCRIPTORS[stream];
  if (process.platform !== 'win32' && !fstatSync(descriptor).isCharacterDevice()) return false;
  return process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** The {@link Io} of this process. */
export function processIo(): Io {
  const write = (stream: 'stdout' | 'stderr', data: string | Uint8Array): void => {
    // A Windows console would read raw bytes in its own code page.
    if (process.platform === 'win32' && isTerminal(stream)) process[stream].write(data);
    else writeAll(DESCRIPTORS[stream], data);
  };
  // Remembered, because the reporter asks before it colours each diagnostic.
  const terminals: Partial<Record<keyof typeof DESCRIPTORS, boolean>> = {};
  return {
    env: process.env,
    platform: process.platform,
    isTerminal: (stream) => (terminals[stream] ??= isTerminal(stream)),
    readStdin(): Uint8Array {
      enableLegacyCharsets();
      try {
        return readAll(DESCRIPTORS.stdin);
      } catch (error) {
        return failOnStream('read', '<stdin>', error);
      }
    },
    writeStdout(data): void {
      try {
        write('stdout', data);
      } catch (error) {
        failOnStream('write', '<stdout>', error);
      }
    },
    writeStderr(text): void {
      try {
        write('stderr', text);
      } catch {
        // There is nowhere left to report this.
      }
    },
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

export interface ServerCommand {
  /** For Node. They must make the server listen on a free port of the loopback interface. */
  args: string[];
  cwd: string;
  env?: Record<string, string>;
  /** Matches the server's output once it answers. Its first group is the address. */
  ready: RegExp;
}

/** Runs `action` with the address of a framework's server, and what that has printed so far. */
export async function withServer(
  { args, cwd, env, ready }: ServerCommand,
  action: (origin: string, log: () => string) => Promise<void>,
): Promise<void> {
  const server = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const ended = once(server, 'exit');
  let log = '';
  const address = new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log += stripVTControlCharacters(String(chunk));
        const origin = ready.exec(log)?.[1];
        if (origin) resolve(origin);
      });
    }
    ended.then(() => reject(new Error('it ended')), reject);
  });
  try {
    await action(await address, () => log);
  } catch (error) {
    throw new Error(`${args.join(' ')}: ${error}\n${log}`);
  } finally {
    server.kill();
    await ended;
  }
}

// Preloaded into a command: kills it at its Nth change to the file system, a write halfway through.
const fs = require('node:fs');

const CHANGES = 'mkdir writeFile fchown fchmod fsync rename unlink rmdir'.split(' ');
let stepsLeft = Number(process.env.KILL_AT_STEP);

for (const change of CHANGES) {
  const name = `${change}Sync`;
  const original = Reflect.get(fs, name);
  /** @param {any[]} args */
  const counted = (...args) => {
    if (--stepsLeft > 0) return original(...args);
    if (change === 'writeFile') original(args[0], args[1].slice(0, args[1].length >> 1));
    return process.kill(process.pid, 'SIGKILL');
  };
  Reflect.set(fs, name, counted);
}

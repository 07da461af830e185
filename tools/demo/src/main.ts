import { join } from 'node:path';
import { ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { copyExample, linkLibraries, withScratch } from '@lexipo/workspace/scratch';
import { runMainJob } from './main-job.js';

console.log('lexipo at work in a scratch copy of examples/shop');
withScratch((directory) => {
  linkLibraries(directory);
  runMainJob({
    project: copyExample(directory),
    launch: (command) => [process.execPath, join(ROOT, UMBRELLA.bin![command]!)],
    print: console.log,
  });
});

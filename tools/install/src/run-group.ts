// Runs one group of checks for `main.ts`. The arguments are its name and the folder of tarballs.
import { withScratch } from '@lexipo/workspace/scratch';
import { GROUPS } from './groups.js';

const [name = '', tarballs = ''] = process.argv.slice(2);
withScratch((scratch) => GROUPS[name]?.({ tarballs, scratch }));

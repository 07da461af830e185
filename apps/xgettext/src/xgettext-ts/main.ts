#!/usr/bin/env node
import { main } from '@lexipo/command-kit';
import { run } from '../run.js';

main('xgettext-ts', (args, io) => run('xgettext-ts', args, io));

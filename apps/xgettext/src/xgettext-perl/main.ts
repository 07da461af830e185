#!/usr/bin/env node
import { main } from '@lexipo/command-kit';
import { run } from '../run.js';

main('xgettext-perl', (args, io) => run('xgettext-perl', args, io));

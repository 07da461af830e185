#!/usr/bin/env node
import { main } from '@lexipo/command-kit';
import { run } from './run.js';

main('lexipo', run);

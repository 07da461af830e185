#!/usr/bin/env node
// Built as NAME.cjs for each command. The command itself is in a second file, because Node's compile
// cache, which Node 22 and later have, holds only the files that are loaded after it is enabled.
require('node:module').enableCompileCache?.();
require(__filename.replace(/cjs$/, 'main.cjs'));

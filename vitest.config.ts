// Tests import the sources of other packages, so one package's tests need no build of the rest.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: '@lexipo/command-kit', replacement: inRoot('apps/command-kit/src/index.ts') },
      {
        find: /^@lexipo\/(\w+)\/(node|exchange)$/,
        replacement: inRoot('packages/$1/src/$2/index.ts'),
      },
      { find: /^@lexipo\/(\w+)\/(internal|mini)$/, replacement: inRoot('packages/$1/src/$2.ts') },
      { find: /^@lexipo\/(\w+)$/, replacement: inRoot('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['**/test/**/*.test.ts'],
    // The commands' cache would otherwise fill the user's cache folder with scratch projects.
    env: { LEXIPO_CACHE_DIR: inRoot('node_modules/.cache/lexipo-tests') },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // By default one core is left idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Code that runs only in a process that a test starts is shown as untested.
    coverage: {
      include: ['{packages,apps}/*/src/**/*.ts'],
      exclude: ['**/generated/**'],
      reporter: [['text', { skipFull: true }], 'html'],
    },
  },
});

import { memoryIo } from '@lexipo/command-kit';
import { expect, test } from 'vitest';
import { run } from '../../src/po/run.js';
import { entry, FRENCH, messages, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

const po = (line) => run(line.split(' '), memoryIo());

test.each(['po', 'mo', 'json'])(
  '--pseudo writes %s, with the placeholders intact',
  async (type) => {
    write({ 'app.pot': entry('Hello {name}') });
    expect(await po(`--pseudo en-XA -o out.${type} app.pot`)).toBe(0);
    const text = messages(`out.${type}`)['Hello {name}'];
    expect(text).toMatch(/^\[.*\{name\}.*\]$/);
    expect(text).not.toContain('Hello');
  },
);

test.each([
  '--pseudo en-XA --overwrite -o fr.po fr.po',
  '--pseudo en-XA --overwrite --output-dir . fr.po',
  '--pseudo fr.po',
])('%s is refused, and keeps the translations', async (line) => {
  write({ 'fr.po': FRENCH });
  expect(await po(line)).not.toBe(0);
  expect(read('fr.po')).toBe(FRENCH);
});

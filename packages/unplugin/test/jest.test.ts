// The conformance run has Jest itself call the transform.
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import transform from '../src/jest.js';
import { entry, project, write } from './project.js';

it('gives the kind of module that Jest asks for', () => {
  const path = join(project(), 'nl.po');
  const module = {};
  runInNewContext(transform.process('', path, {}).code, { module });
  expect(module.exports.elements[1].msgstr).toBe('Welkom bij Tulip');
  expect(module.exports.default).toBe(module.exports);
  const { code } = transform.process('', path, { supportsStaticESM: true });
  expect(code).toBe(`export default ${JSON.stringify(module.exports)};\n`);
});

it('changes its cache key with an included file, an option and the kind of module', () => {
  const directory = project();
  const key = (context = {}) => transform.getCacheKey('', join(directory, 'nl.po'), context);
  const first = key();
  expect(key()).toBe(first);
  const others = [key({ supportsStaticESM: true }), key({ transformerConfig: { maxDepth: 0 } })];
  write(directory, { 'shared/brand.po': entry('Brand', 'Rose') });
  expect(new Set([first, ...others, key()]).size).toBe(4);
});

it('throws for a broken catalog, with its place', () => {
  const path = join(project({ 'nl.po': 'msgid "a' }), 'nl.po');
  expect(() => transform.process('', path, {})).toThrow(/nl\.po:1:\d+: error/);
});

import { expect, test } from 'vitest';
import { CONFIG_SCHEMA } from '../src/config/schema.js';
import { extractProject, loadProject, parseConfig } from '../src/index.js';
import { APP, config, enter, read, reported } from './sample.js';

const SMALLEST = '{ "domains": { "café": { "catalogs": "po/{locale}.po" } } }';

function faultOf(value) {
  try {
    parseConfig(typeof value === 'string' ? value : JSON.stringify(value, undefined, 2));
  } catch (error) {
    return error.diagnostics
      .map(({ code, line, message }) => `${line} ${code} ${message}`)
      .join('\n');
  }
  return 'accepted';
}

test('the published schema.json is the schema that is enforced', () => {
  expect(JSON.parse(read(new URL('../../../schema.json', import.meta.url)))).toEqual(CONFIG_SCHEMA);
});

test('the manual names every key', () => {
  const manual = read(new URL('../../../docs/reference/configuration.md', import.meta.url));
  const domain = CONFIG_SCHEMA.properties.domains.additionalProperties;
  const group = domain.properties.sources.items.anyOf[1];
  const keys = [CONFIG_SCHEMA, domain, group].flatMap(({ properties }) => Object.keys(properties));
  expect(keys.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});

test.each([
  ['comments and a trailing comma', `// ours\n${SMALLEST.replace('.po" }', '.po", /* x */ }')}`],
  ['a BOM', Buffer.from(`\ufeff${SMALLEST}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${SMALLEST}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${SMALLEST}`, 'utf16le').swap16()],
])('reads %s', (_, input) => {
  expect(parseConfig(input)).toEqual(JSON.parse(SMALLEST));
});

// Users have stored such files: every later release must read this one as it is.
test('reads every key of the first format', () => {
  const shared = {
    ...{ locations: 'file', potLocations: 'full', order: 'sorted', suggest: false, width: 0 },
    ...{ minTranslated: 90, checks: { 'check-whitespace': 'off' }, gnuVersion: '0.21' },
    includeDirectories: ['shared'],
  };
  const shop = {
    sources: [
      'src',
      { files: ['t/*.tt'], pattern: 'TT2-loc', language: 'template', charset: 'latin1' },
    ],
    ...{ exclude: ['**/*.test.ts'], keywords: ['_x:1,2c'], defaultKeywords: false },
    ...{
      commentTags: ['NOTE'],
      referenceRoot: 'src',
      contextRules: { gender: ['male', 'female'] },
    },
    ...{
      pot: 'po/shop.pot',
      catalogs: 'po/{locale}.po',
      output: ['b/{locale}.mo', 'b/{locale}.json'],
    },
    ...shared,
  };
  const whole = { $schema: 'schema.json', sourceLanguage: 'en', domains: { shop }, ...shared };
  expect(parseConfig(JSON.stringify(whole))).toEqual(whole);
});

test.each([
  [{ catalog: 'po/{locale}.po' }, /^4 config-unknown-key .*did you mean "catalogs"\?$/],
  [{}, /^3 config-missing-key .*"catalogs"/],
  [{ ...APP, locations: 'files' }, /^9 config-bad-value .*did you mean "file"/],
  [{ ...APP, minTranslated: 101 }, /^9 config-bad-value .*0 to 100/],
  [{ ...APP, suggest: 'false' }, /without quotes/],
  [{ ...APP, sources: 'src' }, /did you mean \["src"\]/],
  [{ catalogs: 'po/{locales}.po' }, /^4 config-bad-value .*did you mean "\{locale\}"/],
  [{ catalogs: 'po/{locale}/../a.po' }, /needs \{locale\}/],
  [{ catalogs: 'po/*.po' }, /needs \{locale\}/],
  [{ ...APP, output: 'po/{locale}.po' }, /would overwrite/],
  [{ ...APP, output: './po/../po/{locale}.po' }, /would overwrite/],
  [{ ...APP, output: 'b/{locale}.txt' }, /\.mo, \.json or \.po/],
  [
    { ...APP, checks: { 'check-whitespaces': 'off' } },
    /^10 config-unknown-key .*"check-whitespace"/,
  ],
  [{ ...APP, constructor: 1 }, /config-unknown-key/],
])('refuses the domain %j', (app, expected) => {
  expect(faultOf({ domains: { app } })).toMatch(expected);
});

test('refuses what is no configuration at all', () => {
  expect(faultOf('[]')).toMatch(/config-bad-value/);
  expect(faultOf('{\n"domains": }')).toMatch(/^2 json-syntax/);
  expect(faultOf({ domains: { '../up': APP } })).toMatch(/cannot name a file/);
  expect(faultOf({ domains: { a: APP, b: APP } })).toMatch(/would overwrite/);
  expect(faultOf(SMALLEST + ' '.repeat(2 ** 20))).toMatch(/input-too-large/);
  expect(faultOf(`{"domains":${'['.repeat(100_000)}${']'.repeat(100_000)}}`)).toMatch(
    /config-|json-/,
  );
});

test.each([
  [{ keywords: ['t:x'] }, 10],
  [{ contextRules: { gender: 3 } }, 9],
  [{ sources: [{ files: 'src', language: 'perll' }] }, 7],
  [{ sources: [{ files: 'src', pattern: 'nonsense' }] }, 7],
  [{ sources: [{ files: 'src', charset: 'nonsense' }] }, 7],
  [{ sources: ['scr'] }, 5],
])('a scan gives %j its line, once', (settings, line) => {
  enter({ ...config({ ...APP, ...settings }), 'src/a.js': "__('A')", 'src/b.js': "__('B')" });
  expect(reported((options) => extractProject(loadProject(), options))).toEqual([
    expect.stringMatching(` lexipo.config.json:${line}$`),
  ]);
});

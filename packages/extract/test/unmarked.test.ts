// Vue and Svelte need their compilers, and are in the conformance row `component-unmarked`.
import { describe, expect, it } from 'vitest';
import { scanJavaScript } from '../src/node/index.js';

const scan = (source: string, unmarked = {}) =>
  scanJavaScript(source, { filename: 'a.tsx', domain: 'app', unmarked });
const found = (source: string, unmarked = {}) =>
  scan(source, unmarked).diagnostics.map(({ message }) => message.split('"')[1]);

describe('unmarked text in JSX', () => {
  it.each([
    ['<p>Hello <b>world</b>{__("Marked")}</p>', ['Hello', 'world']],
    [
      '<img alt="A cat" aria-label={"Cat"} title={__("Marked")} id="Some name" />',
      ['A cat', 'Cat'],
    ],
    ['<>{a ? "Yes" : b || "No"}{c === "Key" && "Shown"}{t("Marked")}</>', ['Yes', 'No', 'Shown']],
    [
      '<p title={`Hi ${name}`}>{n + " items"}{sprintf("%d left", n)}</p>',
      ['Hi {…}', '{…} items', '%d left'],
    ],
    [
      '<Field helperText="Optional" intro="Two words" items={[{ label: "Red", id: "Red" }]} />',
      ['Optional', 'Two words', 'Red'],
    ],
    ['<><input type="submit" value="Send" /><input value="Data" /></>', ['Send']],
    ['<ul>{items.map((item) => <li>保存</li>)}</ul>', ['保存']],
    ['<div translate="no" title="Brand">Brand<p translate="yes">Again</p></div>', ['Again']],
    ['<pre title="Output">some code{a.map(() => <b>more code</b>)}</pre>', ['Output']],
  ])('is found in %s', (source, expected) => expect(found(source)).toEqual(expected));

  it.each([
    '<p className="Big box" style={{ content: "Some text" }} data-title="Key" />',
    '<p>42 · 3.5% &nbsp;&times; 16px {a}/{b} v2.1 10 MB</p>',
    '<a href="/a b" title="https://example.org">me@example.org notes.txt /etc/hosts user_id</a>',
    '<><code>npm install</code><style>{"a { color: red }"}</style></>',
    '<i className="material-icons">home</i>',
    '<Trans comment="For translators">Marked <b>elsewhere</b></Trans>',
    'const label = "Not in markup"; <br />',
  ])('is not found in %s', (source) => expect(found(source)).toEqual([]));

  it('has the place of its first letter', () => {
    expect(scan('<p>\n  Hello\n</p>').diagnostics).toMatchObject([
      { code: 'check-unmarked-text', severity: 'warning', file: 'a.tsx', line: 2, column: 3 },
    ]);
  });

  it('takes more attributes, and words that need no translation', () => {
    const source = '<p data-note="Note">Acme  Shop<b>Acme Shop rocks</b><i>Acmes</i></p>';
    const options = { attributes: ['data-note'], words: ['Acme', 'Acme Shop'] };
    expect(found(source, options)).toEqual(['Note', 'Acme Shop rocks', 'Acmes']);
  });

  it('is silenced by a comment, for an element, a line or a file', () => {
    const source = `<div>
      {/* lexipo-ignore-unmarked: a name */}
      <p>
        One</p><b>Two</b>
      <img
        // lexipo-ignore-unmarked
        alt="Three"
        title="Four" />
    </div>`;
    expect(found(source)).toEqual(['Two', 'Four']);
    expect(found(`// lexipo-ignore-unmarked-file\n${source}`)).toEqual([]);
  });

  it('changes no message, and says which file it could not search', () => {
    const source = '<p>One {__("Two")}</p>';
    const options = { filename: 'a.tsx', domain: 'app' };
    expect(scan(source).messages).toEqual(scanJavaScript(source, options).messages);
    expect(scan('<p>One</b>').diagnostics).toMatchObject([
      { code: 'js-syntax', severity: 'warning' },
    ]);
  });
});

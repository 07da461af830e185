import { deepStrictEqual, ok } from 'node:assert';
import { type Catalog, encodePo, parsePo } from '@lexipo/core';
import { countReferences, type Loader, preprocess } from '@lexipo/preprocessor';
import type { FuzzTarget } from '../target.js';

/** An input is several files, with this between them. They are named `0`, `1` and so on. */
const SEPARATOR = '\f';

const SEEDS = [
  `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

#, fuzzy
# $include "1"
msgid "a-b"
msgstr "{id:B} \\\\{id:b} {id:c-menu}"
"{id:n[1]}{id:go"
"ne}"

$include "2"
\f#.$include "2"
msgid "b"
msgstr "{id:n}{id:n}"

#~ msgid "a-b"
#~ msgstr "{id:b}"
\fmsgid ""
msgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"

msgctxt "menu"
msgid "c"
msgstr "\\351"

msgid "n"
msgid_plural "ns"
msgstr[0] "one"
msgstr[1] "{id:n[0]}s"
`,
  '$include "1"\r\nmsgid "{x}"\r\nmsgstr "{id:y}"\f$include "0"\nmsgid "y"\nmsgstr "{id:{x}}"\n# end',
];

const messagesOf = (catalog: Catalog): unknown[] =>
  catalog.entries.map(({ key, msgstr, fuzzy, obsolete }) => [key, msgstr, fuzzy, obsolete]);

export default {
  seeds: SEEDS,
  run(input) {
    const texts = Buffer.from(input).toString('latin1').split(SEPARATOR);
    const files = new Map(texts.map((text, index) => [`${index}`, Buffer.from(text, 'latin1')]));
    const load: Loader = (filename) => {
      const content = files.get(filename);
      return content && { filename, content };
    };
    const read = (tolerant: boolean): Catalog =>
      parsePo(files.get('0')!, { filename: '0', tolerant });

    encodePo(preprocess(read(true), { load, strict: false, tolerant: true }).catalog);

    const { catalog } = preprocess(read(false), { load, strict: false, references: false });
    const references = countReferences(catalog);
    const { unresolved } = preprocess(catalog);
    ok(unresolved <= references, 'more references are unresolved than there were');
    const copy = parsePo(encodePo(catalog), { tolerant: true });
    deepStrictEqual(messagesOf(copy), messagesOf(catalog), 'the output reads back differently');
  },
} satisfies FuzzTarget;

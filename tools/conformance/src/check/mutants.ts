// A sound catalog, changed in one place as an editor, a merge or a careless script would change it.
import { seededPicker } from './random.js';

const SOUND = String.raw`# A comment
msgid ""
msgstr ""
"Project-Id-Version: shop 1\n"
"PO-Revision-Date: 2025-01-01 10:00+0000\n"
"Last-Translator: a\n"
"Language-Team: b\n"
"Language: nl\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"

#. note
#: a.c:1
#, c-format
msgid "%s\n"
msgstr "%s!\n"

#, fuzzy
#| msgctxt "x"
#| msgid "y"
msgctxt "menu"
msgid "Open"
msgstr "Openen"

#, c-format, range: 1..9
msgid "one"
msgid_plural "%d"
msgstr[0] "een"
msgstr[1] ""
"%d"

msgid "Tea"
msgstr "Thee"

#~| msgid "z"
#~ msgid "Old"
#~ msgstr "Oud"
`;

/** Each character stands for one byte. */
// biome-ignore format: grouped by kind
const INSERTIONS = [
  ...' \t\n\r\f\v\0\x04\x1a\x7f\xff"\'\\#~|,:;.=[]%01xN-', '\r\n', '\n\n', '""', '\\\n',
  '\xc2\xa0', '\xef\xbb\xbf', '\xc3\xa9', '\xe2\x80\xa8', '\xed\xa0\x80', '\xef\xbf\xbf',
  ...String.raw`\0 \4 \x \x41 \x4142 \xe9 \351 \777 \8 \e \? \' \a \v \n \r \u00e9 \303\251`.split(' '),
  '#~ ', '#| ', '#~| ', '#, ', '#= ', '#! ', '# ', 'fuzzy', 'no-', 'msgid ', 'msgstr ', '[0]', '//',
];

const NEW_LINES = [
  ...SOUND.split('\n'),
  ...['domain "x"', '#~ domain "x"', '#~', '#|', '#~|', '#,', '#= fuzzy', '#, no-c-format', '""'],
  ...['msgstr[2] "x"', '#~ "x"', '#| "x"', '#| msgstr "x"', '#| msgid_plural "x"', 'msgctxt ""'],
  ...['#~ msgid "Tea"\n#~ msgstr "x"', 'msgid "Tea"\nmsgstr ""', '#~ msgid ""\n#~ msgstr ""'],
];

export interface Mutant {
  bytes: Buffer;
  /** The changed line, after the one before it. */
  change: string;
}

export const SOUND_BYTES = Buffer.from(SOUND);

export function mutants(count: number): Mutant[] {
  const pick = seededPicker();
  const lines = SOUND.split('\n');
  const editLine = (line: string): string => {
    const anywhere = pick([...Array(line.length + 1).keys()]);
    const at = pick([0, line.length, Math.max(0, line.length - 1), anywhere, anywhere, anywhere]);
    const [before, after] = [line.slice(0, at), line.slice(at)];
    return pick([
      before + pick(INSERTIONS) + after,
      before + pick(INSERTIONS) + after,
      before + pick(INSERTIONS) + after.slice(1),
      before + after.slice(1),
      before + after.replace(/[a-z]/, (letter) => letter.toUpperCase()),
      `${pick(NEW_LINES)}${pick(['\n', '\n', ' '])}${line}`,
    ]);
  };
  const found = new Map<string, string>();
  while (found.size < count) {
    const index = pick([...lines.keys()]);
    const changed = lines.with(index, editLine(lines[index]!));
    const change = changed.slice(Math.max(0, index - 1), index + 1).join('\n');
    found.set(changed.join('\n'), JSON.stringify(change));
  }
  return Array.from(found, ([text, change]) => ({ bytes: Buffer.from(text, 'latin1'), change }));
}

/** Small PO files that between them use every construct. */
export const PO_SEEDS = [
  `# domain "shop"
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"

# note
#. hint
#: a.js:1 \u2068b c.js\u2069:2
#, fuzzy, c-format, range: 1..5
#| msgid "was"
msgctxt "menu"
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "één \\"\\303\\251\\x41"
msgstr[1] ""
"veel\\n"

#~| msgid "older"
#~ msgid "old"
#~ msgstr "oud"
`,
  '$include "a.po"\r\n#, c-format\r\nmsgid "%<PRIu64> of %d"\r\nmsgstr "%<PRIu64> van %Id"\r\n# end',
  'msgid ""\nmsgstr "Content-Type: text/plain; charset=Shift_JIS\\n"\nmsgid "a"\nmsgstr "\\225\\134"\n',
];

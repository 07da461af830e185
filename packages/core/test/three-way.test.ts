import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Entry, encodePo, mergePo, parsePo, retireEntry } from '../src/index.js';
import { mergePoOrText } from '../src/node/index.js';

const header = (fields = '', charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Language: nl\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n${fields}`;
const po = (...entries) => [header(), ...entries].join('\n');
const entry = (msgid, msgstr, above = '') => `${above}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const obsolete = (msgid, msgstr) => `#~ msgid "${msgid}"\n#~ msgstr "${msgstr}"\n`;
const plural = (one, many, above = '', name = 'files') =>
  `${above}msgid "file"\nmsgid_plural "${name}"\nmsgstr[0] "${one}"\nmsgstr[1] "${many}"\n`;
const FUZZY = '#, fuzzy\n';

function merge(base, ours, theirs, options) {
  const bytes = (side) => (typeof side === 'string' ? Buffer.from(side) : side);
  const result = mergePoOrText(
    { base: bytes(base), ours: bytes(ours), theirs: bytes(theirs) },
    options,
  );
  return { ...result, text: Buffer.from(result.bytes).toString() };
}

describe('what is no conflict', () => {
  const A = entry('a', 'A');
  it.each([
    [
      'translations of different messages',
      [entry('a', ''), entry('b', '')],
      [A, entry('b', '')],
      [entry('a', ''), entry('b', 'B')],
      [A, entry('b', 'B')],
    ],
    [
      'a moved reference and a new translation',
      [entry('a', '', '#: a.c:1\n')],
      [entry('a', '', '#: a.c:7\n')],
      [entry('a', 'A', '#: a.c:1\n')],
      [entry('a', 'A', '#: a.c:7\n')],
    ],
    [
      'references that moved in different files',
      [entry('a', 'A', '#: a.c:1 b.c:1\n')],
      [entry('a', 'A', '#: a.c:2 b.c:1\n')],
      [entry('a', 'A', '#: a.c:1 b.c:3 c.c:4\n')],
      [entry('a', 'A', '#: a.c:2 b.c:3 c.c:4\n')],
    ],
    [
      'a fuzzy mark and a moved reference',
      [entry('a', 'A', '#: a.c:1\n')],
      [entry('a', 'A', `#: a.c:1\n${FUZZY}`)],
      [entry('a', 'A', '#: a.c:2\n')],
      [entry('a', 'A', `#: a.c:2\n${FUZZY}`)],
    ],
    [
      'comments and flags from both',
      [entry('a', 'A', '# old\n')],
      [entry('a', 'A', '# one\n#, c-format\n')],
      [entry('a', 'A', '# old\n# two\n')],
      [entry('a', 'A', '# one\n# two\n#, c-format\n')],
    ],
    [
      'other wrapping and a new text',
      [entry('a', 'A B')],
      [entry('a', '"\n"A "\n"B')],
      [entry('a', 'C')],
      [entry('a', 'C')],
    ],
    [
      'a translation against an empty one',
      [A],
      [entry('a', '')],
      [entry('a', 'B')],
      [entry('a', 'B')],
    ],
    [
      'a translation against an untouched suggestion',
      [A],
      [A, entry('aa', 'A', `${FUZZY}#| msgid "a"\n`)],
      [A, entry('aa', 'AA')],
      [A, entry('aa', 'AA')],
    ],
    [
      'the same without a previous string',
      [A],
      [A, entry('aa', 'A', FUZZY)],
      [A, entry('aa', 'AA')],
      [A, entry('aa', 'AA')],
    ],
    [
      'retired and translated',
      [A, entry('b', 'B')],
      [entry('b', 'B'), obsolete('a', 'A')],
      [entry('a', 'New'), entry('b', 'B')],
      [entry('b', 'B'), obsolete('a', 'New')],
    ],
    [
      'removed and translated',
      [entry('a', ''), entry('b', 'B')],
      [entry('b', 'B')],
      [entry('a', 'A', '#: a.c:1\n'), entry('b', 'B')],
      [entry('b', 'B'), obsolete('a', 'A')],
    ],
    [
      'removed and only moved',
      [entry('a', 'A', '#: a.c:1\n'), entry('b', '')],
      [entry('b', '')],
      [entry('a', 'A', '#: a.c:2\n'), entry('b', 'B')],
      [entry('b', 'B')],
    ],
    [
      'pruned and revived',
      [entry('b', ''), obsolete('a', 'A')],
      [entry('b', '')],
      [A, entry('b', '')],
      [A, entry('b', '')],
    ],
    [
      'different plural forms',
      [plural('a', 'b')],
      [plural('A', 'b')],
      [plural('a', 'B')],
      [plural('A', 'B')],
    ],
    [
      'a new plural and a new translation',
      [plural('', '')],
      [plural('', '', '', 'many')],
      [plural('A', 'B')],
      [plural('A', 'B', `${FUZZY}#| msgid "file"\n#| msgid_plural "files"\n`, 'many')],
    ],
    [
      'additions to a sorted file',
      [A, entry('z', '')],
      [A, entry('c', ''), entry('z', '')],
      [A, entry('b', ''), entry('d', ''), entry('z', '')],
      ['a', 'b', 'c', 'd', 'z'].map((id) => entry(id, id === 'a' ? 'A' : '')),
    ],
    [
      'another order and an addition',
      [entry('x', ''), A],
      [A, entry('x', '')],
      [entry('x', ''), entry('n', ''), A],
      [A, entry('x', ''), entry('n', '')],
    ],
    [
      'includes',
      ['$include "old.po"\n', A],
      ['$include "new.po"\n', A],
      ['$include "old.po"\n', entry('a', 'B')],
      ['$include "new.po"\n', entry('a', 'B')],
    ],
  ])('%s', (_, base, ours, theirs, expected) => {
    for (const [first, second] of [
      [ours, theirs],
      [theirs, ours],
    ]) {
      const { text, diagnostics } = merge(po(...base), po(...first), po(...second));
      expect(text).toBe(po(...expected));
      expect(diagnostics).toEqual([]);
    }
  });

  it('takes the later dates, and the translator of the later revision', () => {
    const fields = (created, revised, name) =>
      header(
        `"POT-Creation-Date: ${created}-01-01 00:00+0000\\n"\n"PO-Revision-Date: ${revised}-01-01 00:00+0000\\n"\n"Last-Translator: ${name}\\n"\n`,
      );
    const { text, diagnostics } = merge(
      fields(2020, 2020, 'A'),
      fields(2023, 2021, 'B'),
      fields(2021, 2022, 'C'),
    );
    expect(text).toBe(fields(2023, 2022, 'C'));
    expect(diagnostics).toEqual([]);
  });

  it('tells of another header field that both changed', () => {
    const [base, ours, theirs] = ['1', '2', '3'].map((n) =>
      header(`"Project-Id-Version: ${n}\\n"\n`),
    );
    expect(merge(base, ours, theirs)).toMatchObject({
      text: ours,
      diagnostics: [{ code: 'merge-header-field', severity: 'warning' }],
    });
  });

  it('works without a base', () => {
    expect(merge('', po(A, entry('b', '')), po(entry('b', 'B'), entry('c', 'C'))).text).toBe(
      po(A, entry('b', 'B'), entry('c', 'C')),
    );
  });

  it('keeps comments that an include splits from their entry, once', () => {
    const split = (msgstr) => entry('a', msgstr, '# note\n$include "x.po"\n#: a.c:1\n');
    expect(
      merge(
        po(split('A'), entry('b', '')),
        po(split('A'), entry('b', 'B')),
        po(split('New'), entry('b', '')),
      ).text,
    ).toBe(po(split('New'), entry('b', 'B')));
  });
});

describe('charsets and line ends', () => {
  const latin1 = (...entries) =>
    Buffer.from([header('', 'ISO-8859-1'), ...entries].join('\n'), 'latin1');

  it('follows the side that converted the file', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const { text } = merge(
      latin1(entry('a', 'é'), entry('b', '')),
      latin1(entry('a', 'é'), entry('b', 'ü')),
      crlf(po(entry('a', 'é'), entry('b', ''))),
    );
    expect(text).toBe(crlf(po(entry('a', 'é'), entry('b', 'ü'))));
  });

  it('widens a charset that cannot hold the other side, also inside markers', () => {
    const { text, diagnostics } = merge(
      po(entry('a', '')),
      latin1(entry('a', 'é')),
      po(entry('a', '日本')),
    );
    expect(text).toBe(
      po(`<<<<<<< ours\n${entry('a', 'é')}=======\n${entry('a', '日本')}>>>>>>> theirs\n`),
    );
    expect(diagnostics.map(({ code }) => code)).toEqual(['merge-conflict', 'merge-charset']);
  });
});

describe('a real conflict', () => {
  const sides = [
    po(entry('a', 'Old', '#: a.c:1\n'), entry('b', '')),
    po(entry('a', 'Ours', '#: a.c:2\n'), entry('b', '')),
    po(entry('a', 'Theirs', '#: a.c:1\n'), entry('b', 'B')),
  ];
  const [ours, theirs] = ['Ours', 'Theirs'].map((text) => entry('a', text, '#: a.c:2\n'));

  it.each([
    ['markers', `<<<<<<< ours\n${ours}=======\n${theirs}>>>>>>> theirs\n`, 'error'],
    [
      'fuzzy',
      entry('a', 'Ours', `# merge conflict: theirs has msgstr "Theirs"\n#: a.c:2\n${FUZZY}`),
      'warning',
    ],
    ['ours', ours, 'warning'],
    ['theirs', theirs, 'warning'],
  ])('is left as %s, and listed', (conflicts, expected, severity) => {
    expect(merge(...sides, { conflicts })).toMatchObject({
      text: po(expected, entry('b', 'B')),
      conflicts: [{ msgid: 'a', ours: ['Ours'], theirs: ['Theirs'] }],
      diagnostics: [{ code: 'merge-conflict', severity }],
    });
  });

  it.each([
    [
      'an edited suggestion',
      [entry('a', 'A')],
      [entry('a', 'A'), entry('aa', 'A!', `${FUZZY}#| msgid "a"\n`)],
      [entry('a', 'A'), entry('aa', 'AA')],
    ],
    ['a fuzzy draft', [entry('a', '')], [entry('a', 'Draft', FUZZY)], [entry('a', 'A')]],
    ['an approval and a new text', [entry('a', 'A', FUZZY)], [entry('a', 'A')], [entry('a', 'B')]],
    [
      'an approved plural and another form',
      [plural('a', 'b', FUZZY)],
      [plural('a', 'b')],
      [plural('a', 'B')],
    ],
    ['one plural form', [plural('a', 'b')], [plural('a', 'B')], [plural('a', 'C')]],
  ])('is %s', (_, base, first, second) => {
    expect(merge(po(...base), po(...first), po(...second)).conflicts).toHaveLength(1);
    expect(merge(po(...base), po(...second), po(...first)).conflicts).toHaveLength(1);
  });

  it('is two plural rules, but not two spellings of one', () => {
    const rule = (text) => header(`"Plural-Forms: ${text}\\n"\n`);
    const two = rule('nplurals=2; plural=(n != 1);');
    expect(merge(header(), two, rule('nplurals=2; plural=n!=1')).conflicts).toEqual([]);
    const { text, conflicts } = merge(header(), two, rule('nplurals=1; plural=0;'));
    expect(conflicts).toMatchObject([{ field: 'Plural-Forms' }]);
    expect(text).toBe(
      `<<<<<<< ours\n${two}=======\n${rule('nplurals=1; plural=0;')}>>>>>>> theirs\n`,
    );
  });
});

describe('a side that declares Latin-1 and holds UTF-8', () => {
  const file = (charset, encoding, first, last) =>
    Buffer.from(
      [header('', charset), entry('a', first), entry('b', 'B'), entry('c', last)].join('\n'),
      encoding,
    );
  const base = file('ISO-8859-1', 'latin1', '', '');
  const mislabelled = file('ISO-8859-1', 'utf8', '', 'thé');

  it('is never mixed with real Latin-1, whatever was asked', () => {
    const latin1 = file('ISO-8859-1', 'latin1', 'café', '');
    for (const sides of [
      [latin1, mislabelled],
      [mislabelled, latin1],
    ]) {
      const { bytes, diagnostics } = merge(base, ...sides, { conflicts: 'ours' });
      expect(diagnostics).toMatchObject([
        { code: 'merge-as-text', notes: [{ code: 'charset-contradicted' }] },
        { code: 'merge-conflict', severity: 'error' },
      ]);
      const marked = /<{7} ours\n(.*?)={7}\n(.*?)>{7} theirs\n/gs;
      const text = Buffer.from(bytes).toString('latin1');
      expect(['$1', '$2'].map((side) => text.replace(marked, side))).toEqual(
        sides.map((side) => side.toString('latin1')),
      );
    }
  });

  it('merges with a side that has repaired the header', () => {
    const { text, diagnostics } = merge(base, file('UTF-8', 'utf8', 'café', ''), mislabelled);
    expect(text).toBe(String(file('UTF-8', 'utf8', 'café', 'thé')));
    expect(diagnostics.map(({ code }) => code)).toEqual(['merge-as-text']);
  });
});

describe('a side that is not PO', () => {
  const [a, b, c] = [entry('a', ''), entry('b', ''), entry('c', '')];

  it('is merged by lines', () => {
    const { text, diagnostics } = merge(
      po(a, b, c),
      po('broken\n', b, c),
      po(a, b, entry('c', 'C')),
    );
    expect(text).toBe(po('broken\n', b, entry('c', 'C')));
    expect(diagnostics).toMatchObject([
      { code: 'merge-as-text', notes: [{ file: 'ours', line: 6 }] },
    ]);
  });

  it('keeps both sides of a conflict, whatever was asked', () => {
    const { text, diagnostics } = merge(po(a), po('broken\n'), po(entry('a', 'A')), {
      conflicts: 'ours',
    });
    expect(text).toMatch(/<{7} ours\nbroken\n={7}\n.*"A"\n>{7} theirs/s);
    expect(diagnostics.at(-1)).toMatchObject({ code: 'merge-conflict', severity: 'error' });
  });
});

describe('any two histories', () => {
  const id = fc.integer({ min: 0, max: 7 });
  const edits = fc.array(
    fc.tuple(
      fc.constantFrom(
        'translate',
        'draft',
        'approve',
        'clear',
        'retire',
        'remove',
        'add',
        'move',
        'comment',
        'reference',
      ),
      id,
    ),
    { maxLength: 8 },
  );

  function edited(bytes, steps, name) {
    const catalog = parsePo(bytes);
    for (const [at, [step, number]] of steps.entries()) {
      const msgid = `m${number}`;
      const found = catalog.get(msgid) ?? catalog.getObsolete(msgid);
      if (!found) {
        catalog.add(new Entry({ msgid, msgidPlural: number % 3 === 0 ? 'many' : undefined }));
      } else if (step === 'translate' || step === 'draft') {
        found.msgstr = found.msgstr.map((form, index) =>
          index === at % found.msgstr.length || !form ? `${name} ${number}.${at}.${index}` : form,
        );
        found.fuzzy = step === 'draft';
      } else if (step === 'approve') found.fuzzy = false;
      else if (step === 'clear')
        Object.assign(found, { msgstr: found.msgstr.map(() => ''), fuzzy: false });
      else if (step === 'remove' || (step === 'retire' && !retireEntry(found)))
        catalog.remove(found);
      else if (step === 'add') found.obsolete = false;
      else if (step === 'move')
        catalog.setItems([...catalog.items.filter((item) => item !== found), found]);
      else if (step === 'comment') found.comments = [...found.comments, `${name} says ${at}`];
      else if (step === 'reference') found.references = [`a.c:${at + name.length}`];
    }
    return encodePo(catalog);
  }

  const start = [0, 1, 2, 3, 4].map((number) => ['add', number]);
  const histories = fc.tuple(edits, edits, edits).map(([first, ourEdits, theirEdits]) => {
    const base = edited(
      Buffer.from(header()),
      [...start, ['translate', 0], ['translate', 1], ...first],
      'base',
    );
    return {
      base,
      ours: edited(base, ourEdits, 'we'),
      theirs: edited(base, theirEdits, 'they too'),
    };
  });
  const check = (property) =>
    fc.assert(fc.property(histories, property), { seed: 18, numRuns: 200 });
  const textOf = (bytes) => Buffer.from(bytes).toString();

  it('give the other side’s bytes when one side is unchanged', () => {
    check(({ base, ours }) => {
      expect(textOf(mergePo({ base, ours, theirs: base }).bytes)).toBe(textOf(ours));
      // A change in the header alone makes the merge go through every message.
      const stamped = (bytes) => Buffer.from(`# stamp\n${textOf(bytes)}`);
      expect(textOf(mergePo({ base, ours, theirs: stamped(base) }).bytes)).toBe(
        textOf(stamped(ours)),
      );
      expect(textOf(mergePo({ base, ours: stamped(base), theirs: ours }).bytes)).toBe(
        textOf(stamped(ours)),
      );
    });
  });

  it('give the same messages when the sides are swapped', () => {
    const messagesOf = ({ bytes }) =>
      parsePo(bytes)
        .entries.map(({ msgid, msgstr, fuzzy, obsolete, comments }) =>
          JSON.stringify([msgid, msgstr, fuzzy, obsolete, comments]),
        )
        .sort();
    check(({ base, ours, theirs }) => {
      const swapped = mergePo({ base, ours: theirs, theirs: ours }, { conflicts: 'theirs' });
      expect(messagesOf(swapped)).toEqual(
        messagesOf(mergePo({ base, ours, theirs }, { conflicts: 'ours' })),
      );
    });
  });

  it('lose no translation or comment that a side added, and define no message twice', () => {
    check((input) => {
      const added = [input.ours, input.theirs]
        .flatMap((side) => parsePo(side).entries)
        .flatMap(({ msgstr, comments }) => [...msgstr, ...comments])
        .filter((text) => /^(we|they)/.test(text));
      for (const conflicts of ['markers', 'fuzzy']) {
        const text = textOf(mergePo(input, { conflicts }).bytes);
        expect(added.filter((written) => !text.includes(written))).toEqual([]);
      }
      const keys = parsePo(mergePo(input, { conflicts: 'fuzzy' }).bytes).entries.map(
        ({ key }) => key,
      );
      expect(keys).toEqual([...new Set(keys)]);
    });
  });
});

it('takes an emptied side for a conflict, and not for the removal of every message', () => {
  const { text, diagnostics } = merge(
    po(entry('a', 'A')),
    po(entry('a', 'A'), entry('b', 'B')),
    '',
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(['merge-as-text', 'merge-conflict']);
  expect(text).toContain(entry('a', 'A'));
});

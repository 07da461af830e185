import { describe, expect, test } from 'vitest';
import { Catalog, checkCatalog, formatFlagsFor, pseudoText } from '../src/index.js';
import {
  checkSourceMessage,
  formatStringKind,
  formsInUse,
  looksLikeFormatString,
  placeholderSyntaxesOf,
} from '../src/internal.js';

function catalogOf(entries, pluralForms = 'nplurals=2; plural=n != 1;') {
  const catalog = new Catalog({ header: { 'Plural-Forms': pluralForms } });
  for (const entry of entries) {
    catalog.add(Array.isArray(entry) ? { msgid: entry[0], msgstr: entry[1] } : entry);
  }
  return catalog;
}

/** The codes for the entries, with `?` after a warning. */
function verdict(entries, options, pluralForms) {
  return checkCatalog(catalogOf(entries, pluralForms), options)
    .filter(({ code }) => !code.startsWith('check-header'))
    .map(
      ({ code, severity }) =>
        code.replace(/^check-(format-)?/, '') + (severity === 'error' ? '' : '?'),
    )
    .join(' ');
}

describe('the guess', () => {
  test.each([
    ['%plant% on %date%', 'Am %date% %plant%', ''],
    ['%plant% is ripe', '%pflanze% ist reif', 'missing? unknown?'],
    ['%site% is up', '%seite% läuft', 'missing? unknown?'],
    ['%user% left', '%user ging', 'missing?'],
    ['File of %user%', '%user%s Datei', ''],
    ['%first%%last%', '%last% %first%', ''],
    ['%plant is sown on %date', 'Am %date wird %plant gesät', ''],
    ['%plant is ripe', '%pflanze ist reif', 'missing? unknown?'],
    ['%sRead%s', '%sLies%s', ''],
    ['%dpx, %dmin', '%d px, %d min', ''],
    ['%d%% done', '%d %% klaar', ''],
    ['{{$count}} beds', 'Beete', 'missing?'],
    ['{{$ctrl.x}}', '{{$ctrl.y}}', 'missing? unknown?'],
    ['{{::x}}', 'y', 'missing?'],
    ['{{n, number}} seeds', 'Samen', 'missing?'],
    ['{{n, number}} seeds', '{{ n, number }} Samen', ''],
    ['{{a}}More{{/a}}', '{{a}}Mehr', 'missing?'],
    ['{{a}}More{{/a}}', '{{day/}} {{a}}Mehr{{/a}}', 'unknown?'],
    ['{{#if x}}Yes{{/if}}', '{{#wenn x}}Ja{{/if}}', 'missing? unknown?'],
    ["{{ok ? 'yes' : 'no'}}", "{{ok ? 'ja' : 'nee'}}", ''],
    ['$1 {{PLURAL:$1|file|files}}', '$1 dosya', ''],
    ['Move %0 to %1', 'Nach %1', 'missing?'],
    ['Move %0 to %1', 'Nach %1: %0.', ''],
    ['Delete %0', 'Löschen', 'missing?'],
    ['0% done', '%0 bitti', ''],
    ['mailto:a?body=%0A', 'mailto:a', ''],
    ['%1$sSow%2$s or %1$sreap%2$s', '%1$sZaai%2$s of %1$Maai%2$s', 'invalid?'],
    ['%1$s of 100%', '%1$s van 100% %1$', 'invalid?'],
    ['%d percent', '%d%', 'invalid?'],
    ['%s at 100%', '%s op 100%', ''],
  ])('%j as %j: %j', (msgid, msgstr, expected) => {
    expect(verdict([[msgid, msgstr]])).toBe(expected);
  });

  test.each(['%plant%', '%plant', '{{/a}}', '{{$ctrl.name}}', '{{day, datetime}}'])(
    'a pseudo-locale keeps %s',
    (placeholder) => expect(pseudoText(`a ${placeholder} a`)).toContain(`á ${placeholder} á`),
  );

  test('an extractor does not take %count% for printf', () => {
    const options = { printfFlag: 'javascript-format' };
    expect(formatFlagsFor({ msgid: '%count% days' }, options)).toEqual([]);
    expect(formatFlagsFor({ msgid: '%sRead%s' }, options)).toEqual(['javascript-format']);
  });
});

describe('declared syntaxes', () => {
  test.each([
    [['printf'], 'Hi %s', 'Hoi', 'missing'],
    [['printf'], 'Hi', 'Hoi %s', 'unknown'],
    [['printf'], '100% sure', '100%ig, 50%-i', ''],
    [['printf'], 'start {file}', 'start {bestand}', ''],
    [['%s'], '%s of %d', '%2$d van %1$s', ''],
    [['braces'], '50%off %s', '50% korting', ''],
    [['braces'], 'Hi {name}', 'Hoi {naam}', 'missing unknown'],
    [['python'], '%(a)s', '%(a)d', 'type'],
    [['dollar'], 'Only $5', 'Slechts 5', 'missing'],
    [['qt'], 'Page %2', 'Pagina', 'missing'],
    [['icu'], 'Of {name}', "De l'{name}", 'missing'],
    [['icu', 'printf'], '{n, plural, other {# %s}}', '{n, plural, other {#}}', 'missing'],
    [['%name%'], '%a%b', '%b%b', 'missing unknown'],
    [['[[name]]', '[name]'], '[[a]] [b]', '[a] [b]', 'missing unknown'],
    [['__name__'], '__a__ and __b__', '__b__ en __a__', ''],
    [['__name__'], '__user_name__', '__naam__', 'missing unknown'],
    [[':name'], 'Hi :user.', 'Om 10:30, noot:let op :user', ''],
    [[':name'], 'Hi :user', 'Hoi :gebruiker', 'missing unknown'],
    [['#{name}'], '#{a}', '{a}', 'missing'],
    [[], '%s {a}', 'x', ''],
  ])('%j: %j as %j: %j', (placeholders, msgid, msgstr, expected) => {
    expect(verdict([[msgid, msgstr]], { placeholders })).toBe(expected);
  });

  test("they overrule an extractor's guess of printf, and no other flag", () => {
    const days = { msgid: '%count% days', msgstr: '%count% Tage', flags: ['php-format'] };
    expect(verdict([days])).toBe('invalid');
    expect(verdict([days], { placeholders: ['%name%', 'printf'] })).toBe('');
    expect(verdict([days], { placeholders: [] })).toBe('');
    const long = { msgid: '%ld', msgstr: '%d', flags: ['c-format'] };
    expect(verdict([long], { placeholders: ['printf'] })).toBe('type');
    const path = { msgid: '{a.b}', msgstr: 'x', flags: ['perl-brace-format'] };
    expect([verdict([path]), verdict([path], { placeholders: ['braces'] })]).toEqual([
      'missing?',
      'missing',
    ]);
  });

  test('a no- flag and a rare plural form still count', () => {
    const options = { placeholders: ['printf'] };
    expect(verdict([{ msgid: '%s', msgstr: 'x', flags: ['no-c-format'] }], options)).toBe('');
    const files = { msgid: '%d file', msgidPlural: '%d files' };
    expect(verdict([{ ...files, msgstr: ['een', '%d'] }], options)).toBe('');
    expect(verdict([{ ...files, msgstr: ['%d', 'veel'] }], options)).toBe('missing');
  });

  test('a pseudo-locale keeps them and nothing else', () => {
    expect(pseudoText('[[a]] %s {a} <b>', { placeholders: ['[[name]]'] })).toContain(
      '[[a]] %š {á} <b>',
    );
  });
});

describe('the syntaxes that catalogs use', () => {
  const three = (placeholder) =>
    ['a', 'b', 'c'].map((word) => [`${word} ${placeholder}`, placeholder]);

  test.each([
    ['one syntax', three('%s'), ['printf']],
    ['two', [...three('%user%'), ['{{n}}', '{{n}}']], ['%name%', 'double-braces']],
    ['one that a translator has lost once', [...three('{n}'), ['d {n}', 'x']], ['braces']],
    ['too few msgids', three('%s').slice(1), undefined],
    ['none', [['a', 'b']], undefined],
    ['braces that get translated', [...three('%s'), ['run {file}', 'start {bestand}']], undefined],
    ['a date pattern', [...three('%s'), ['%d %b', '%b %e']], undefined],
    ['a price', [...three('$1'), ['only $5', '5']], undefined],
  ])('%s', (_, entries, expected) => {
    expect(placeholderSyntaxesOf([catalogOf(entries)])).toEqual(expected);
  });
});

describe('plural forms that no count selects', () => {
  const CZECH = 'nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 3;';
  const beds = (msgstr, ...flags) => [{ msgid: '%d bed', msgidPlural: '%d beds', msgstr, flags }];

  test('may be empty', () => {
    expect(verdict(beds(['%d', '%d', '', '%d'], 'c-format'), {}, CZECH)).toBe('');
    expect(verdict(beds(['%d', '%d', '', '']), {}, CZECH)).toBe('plural-empty?');
    expect(verdict(beds(['%d', '%d', '', '%d'], 'python-format'), {}, CZECH)).toBe('gnu-refuses?');
  });

  test('are not those of large counts', () => {
    expect(formsInUse('nplurals=3; plural=n==1 ? 0 : n!=0 && n%1000000==0 ? 1 : 2').size).toBe(3);
    expect(formsInUse('nplurals=3; plural=n>5000 && n<6000 ? 2 : n!=1').size).toBe(3);
  });
});

test.each([
  ['{} {}', '{1} {0}', ''],
  ['{:d}', '{:x}', ''],
  ['{:.2f}', '{}', ''],
  ['{}', '{:d}', 'type'],
  ['{:c}', '{:d}', 'type'],
  ['{:{}}', '{}', 'missing'],
  ['{}', '{} {}', 'unknown'],
  ['{} {}', '{} {1}', 'invalid'],
  ['{}', '{:.2d}', 'invalid'],
  ['{}', '{} }', 'invalid'],
  ['{}', '{:é>5}', 'gnu-refuses?'],
])('c++-format: %j as %j: %j', (msgid, msgstr, expected) => {
  expect(verdict([{ msgid, msgstr, flags: ['c++-format'] }])).toBe(expected);
});

test.each([
  ['c', '%<PRIu64>', 'format'],
  ['c', '100% sure', 'text'],
  ['c', '100%', 'invalid'],
  ['c', '%2$s', 'invalid'],
  ['php', '%2$s', 'format'],
  ['php', '%+d', 'invalid'],
  ['python', '%(a)s %s', 'invalid'],
  ['python-brace', '{a!r}', 'invalid'],
  ['python-brace', '{{a}}', 'text'],
  ['c++', '{{a}}', 'format'],
  ['perl-brace', '{a}', 'format'],
])('for xgettext, in %s %j is %s', (format, text, kind) => {
  expect(formatStringKind(text, format)).toBe(kind);
});

test('a plural is flagged if one text has a directive, and neither is invalid', () => {
  expect(looksLikeFormatString({ msgid: 'one', msgidPlural: '%d' }, 'c')).toBe(true);
  expect(looksLikeFormatString({ msgid: '100%', msgidPlural: '%d' }, 'c')).toBe(false);
});

test.each([
  ['__', 'Hi {name}', 'placeholder'],
  ['__n', '{_count} files', 'placeholder'],
  ['__p', '{size BYTES}', 'placeholder'],
  ['__', 'Use {color: red}, {}, {0}, {{a}} or {not a name}', ''],
  ['__', '{<gender}Welcome', ''],
  ['__x', '{name<gender} has {n NUMBER//0} at {p%.2f} {sum CURRENCY}', ''],
  ['__x', '{size BYTS}', 'modifier'],
  ['__x', '{n %y}', 'modifier'],
  ['__x', '{t DT(ISU)}', 'modifier'],
  ['__x', 'Hi {name, welcome {a}', ''],
  ['__x', 'Hi {name and {other}', 'placeholder'],
  ['__x', '{n, plural, one {file} other {files}}', ''],
  ['__r', 'Read <link>this', 'markup'],
  ['__nr', '<b><i>a</b></i>', 'markup'],
  ['__r', 'a<br/><link>b</link>', ''],
  ['__', 'Be <b>bold', 'markup'],
  ['__x', 'See <a href="x">this', 'markup'],
  ['__', 'compare <a> <b> <file><br><p>More', ''],
])('in the source, %s(%j): %j', (marker, msgid, expected) => {
  const codes = checkSourceMessage({ msgid }, marker).map(({ code }) => code);
  expect(codes.join().replaceAll('check-source-', '')).toBe(expected);
});

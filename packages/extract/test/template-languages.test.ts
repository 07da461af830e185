import { describe, expect, it } from 'vitest';
import { parseKeyword } from '../src/index.js';
import { languageNamed } from '../src/internal.js';

function scanner(name: string) {
  const scan = (source: string, options = {}) =>
    languageNamed(name).scan(source, { filename: 'page', domain: 'app', ...options });
  const texts = (source: string, options = {}) => {
    const { messages, diagnostics } = scan(source, options);
    const spelled = messages.map(({ domain, msgctxt, msgid, msgidPlural }) =>
      [
        domain === 'app' ? undefined : `${domain}:`,
        msgctxt && `[${msgctxt}]`,
        msgid,
        msgidPlural && `|${msgidPlural}`,
      ].join(''),
    );
    return [...spelled, ...diagnostics.map(({ code, line }) => `${code}:${line}`)];
  };
  return { scan, texts };
}

describe('Django', () => {
  const { scan, texts } = scanner('django');

  it.each([
    ['{% trans "50% a" %}{% translate \'b\'|upper as x %}', ['50%% a', 'b']],
    [String.raw`{% trans 'it\'s \n \\' %}`, ["it's \\n \\"]],
    ['{% trans "May" as x context "month" %}{% trans "a" as context %}', ['[month]May', 'a']],
    ['{{ _("5%")|add:_(\'y\') }}{% if x == _("a b") %}', ['5%%', 'y', 'a b']],
    ['{% trans name %}{% with a="_(\'z\')" %} _("text")', []],
    ['{% blocktrans %} a%\r\n {{ x }} \\n{% endblocktrans %}', [' a%%\n %(x)s \\n']],
    [
      '{% blocktranslate trimmed count n=2 context "k" %} a  b \n\n c{% plural %} d\n e {% endblocktranslate %}',
      ['[k]a  b c|d e'],
    ],
    ['{% blocktrans with a=_("trimmed") %} b{% endblocktrans %}', ['trimmed', ' b']],
    ['{% verbatim a %}{% endverbatim %}{% trans "v" %}{% endverbatim a %}{% trans "a" %}', ['a']],
    ['{% comment %}{% trans "v" %}{% endcomment %}{# {% trans "w" %} #}', []],
    ['{% trans "a" context where %}', ['source-not-literal:1']],
    ['\n{% trans "a\nb" %}', ['source-syntax:2']],
    ['{% trans "a %}', ['source-syntax:1']],
    ['{% blocktrans %}a\n{% if b %}{% endblocktrans %}', ['source-syntax:2']],
  ])('%j', (source, expected) => expect(texts(source)).toEqual(expected));

  it('gives lines, comments and flags', () => {
    const source = `{# Translators: a verb #}\n<b>{% trans "Sow" %}</b>
      {% comment %}Translators: a name{% endcomment %}\n{% blocktrans %}\n{{ a }}{% endblocktrans %}
      {# xgettext:no-python-format #}\n{% trans "9% off" %}`;
    expect(scan(source).messages).toMatchObject([
      { line: 2, comments: ['Translators: a verb'], flags: [] },
      { line: 4, comments: ['Translators: a name'], flags: ['python-format'] },
      { line: 7, flags: ['no-python-format'] },
    ]);
  });
});

describe('Jinja', () => {
  const { scan, texts } = scanner('jinja');

  it.each([
    ['{% trans %} 5% a\r\n {% endtrans %}', [' 5% a\n ']],
    ['{% trans %}5% {{ a }}{% endtrans %}', ['5%% %(a)s']],
    ['{% trans n=_("x") %}5%{% pluralize %}{{ n }}{% endtrans %}', ['5%%|%(n)s', 'x']],
    ['{% trans "c" trimmed %} a \n  b  c{% endtrans -%}', ['[c]a b  c']],
    ['{% trans -%} a {#- x #} {{- b -}} c {%- endtrans %}', ['a%(b)sc']],
    ['{% trans %}{% raw %}{{ x }}{% endraw %}{% endtrans %}', ['{{ x }}']],
    ['{% raw %}{{ _("a") }}{% endraw %}{# {{ _("b") }} #} _("c")', []],
    [String.raw`{{ _("\x41\u00e9}}" 'b' ~ "c", x={'a': {'b': 1}}) }}`, ['Aé}}bc']],
    ['{{ _("a" if b else "c") }}{{ npgettext("d", "e", "f", 2) }}', ['a', 'c', '[d]e|f']],
    ['{{ _("Hi " ~ name) }}', ['source-not-literal:1']],
    ['{% trans %}{{ a.b }}{% endtrans %}', ['source-syntax:1']],
    ['\n{{ _("a") ', ['source-syntax:2']],
  ])('%j', (source, expected) => expect(texts(source)).toEqual(expected));

  it.each([
    [{}, '\n 5%\n  '],
    [{ newstyle: true }, '\n 5%%\n  '],
    [{ trimmed: true }, '5%'],
    [{ trimBlocks: true, lstripBlocks: true }, ' 5%\n'],
  ])('follows the settings %j', (jinja, msgid) => {
    expect(texts('{% trans %}\n 5%\n  {% endtrans %}', { jinja })).toEqual([msgid]);
  });

  it('gives a comment to the next message, and takes keywords', () => {
    const options = { commentTags: ['NOTE:'], keywords: [parseKeyword('_l')] };
    expect(scan('{#- NOTE: a -#}\n<p>\n{{ _l("b") }}{{ _("c") }}', options).messages).toMatchObject(
      [{ line: 3, comments: ['NOTE: a'] }, { msgid: 'c' }],
    );
  });
});

describe('Twig', () => {
  const { scan, texts } = scanner('twig');

  it.each([
    ["{% trans ' a ' %}{%- trans from 'd' 'b' -%}", [' a ', 'd:b']],
    ['{% trans %}\n a {{ b }}\n  c% \n{% endtrans %}', ['a %b%\n  c%']],
    [
      '{% trans %}a {# c #}\nb  \n {{~ x ~}}  \n c {{- y -}} d{% endtrans %}',
      ['a b  \n%x%\n c%y%d'],
    ],
    ["{% trans from 'd' %}a{% plural n %}b{% context %} c {% endtrans %}", ['d:[c]a|b']],
    ["{% trans with {'%a%': 1} from 'd' %} %a% {% endtrans %}", ['d:%a%']],
    [String.raw`{{ 'a\n\q\x41\303\251\''|trans }}`, ["a\nqAé'"]],
    [
      "{{ 'a' ~ 'b'|trans|raw }}{{ ('c')|trans('d') }}{{ (x ? 'e' : 'f')|trans() }}",
      ['b', 'd:c', 'e', 'f'],
    ],
    [
      "{{ 'a'|trans({'%b%': 'c'|trans}, 'd') }}{{ name|trans('d') }}{{ f('e')|trans }}",
      ['d:a', 'c'],
    ],
    [`{{ "a #{'b'|trans}"|trans }}`, ['b', 'source-interpolation:1']],
    ["{% verbatim %}{{ 'a'|trans }}{% endverbatim %}", []],
    ["{% trans 'a' ~ b %}", ['source-not-literal:1']],
  ])('%j', (source, expected) => expect(texts(source)).toEqual(expected));

  it('gives notes, and the flag of PHP only to its format strings', () => {
    const source = "{% trans %}%s a{% notes %}b\nc{% endtrans %}\n{{ '%count% dogs'|trans }}";
    expect(scan(source).messages).toMatchObject([
      { line: 1, comments: ['notes: b c'], flags: ['php-format'] },
      { line: 3, flags: [] },
    ]);
  });
});

describe('Blade', () => {
  const { scan, texts } = scanner('blade');

  it.each([
    ["It's {{ __('a') }} {!! __('b') !!} {{{ __('c') }}} __('text')", ['a', 'b', 'c']],
    ["@if (A === __('a')) it's @section('t', __('b')) @lang('c') @endif", ['a', 'b', 'c']],
    ["@php $a = __('a'); // it's @endphp @php(__('b')) <?= __('c') ?>", ['a', 'b', 'c']],
    ["<?php if ($a) { ?> it's {{ __('a') }} <?php } ?>", ['a']],
    [`<x-box :title="__('a')" ::b="__('b')"><p :c="__('c')">`, ['a']],
    ["@{{ __('a') }} @@lang('b') {{-- {{ __('c') }} --}} @verbatim {{ __('d') }} @endverbatim", []],
    ["me@lang('a') @home (that's Leeds) @media (width: 1px) { {{ __('b') }} }", ['b']],
    ['{{ __("Hi $name") }}', ['source-interpolation:1']],
    ["\n{{ __('a) }} it's {{ b }}", ['source-syntax:2']],
  ])('%j', (source, expected) => expect(texts(source)).toEqual(expected));

  it('gives lines, comments and flags', () => {
    const source = `{{-- translators: a --}}\n<p>\n{{ __('%s b') }}
      @php /* translators: c */ @endphp\n{{ __('d') }}`;
    expect(scan(source).messages).toMatchObject([
      { line: 3, comments: ['translators: a'], flags: ['php-format'] },
      { line: 5, comments: ['translators: c'] },
    ]);
  });
});

describe.each(['django', 'jinja', 'twig', 'blade'])('bad input in %s', (name) => {
  const { scan } = scanner(name);
  const first = '{{ _("a") }}\n';

  it.each([
    [
      'an unclosed block',
      name === 'blade' ? '@php' : name === 'django' ? '{% blocktrans %}' : '{% trans %}',
    ],
    ['a conflict', '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n'],
    ['deep nesting', `{{ _(${'('.repeat(200_000)} }}`],
  ])('warns of %s, and keeps the old messages', (_, rest) => {
    expect(scan(first + rest)).toMatchObject({
      messages: [],
      isIncomplete: true,
      diagnostics: [{ severity: 'warning', file: 'page', line: 2 }],
    });
  });
});

import fc from 'fast-check';
import { Catalog, parsePo, stringifyPo } from '../../src/index.js';

export const PLURAL_RULES = {
  1: 'nplurals=1; plural=0;',
  2: 'nplurals=2; plural=n != 1;',
  3: 'nplurals=3; plural=n == 1 ? 0 : n < 5 ? 1 : 2;',
};

/** A catalog as it is after reading a file, so that its entries have bytes to keep. */
export function catalogOf(inits, header = {}) {
  const catalog = new Catalog({ header, charset: 'UTF-8' });
  for (const init of inits) catalog.add(init);
  return parsePo(stringifyPo(catalog));
}

export const msgidsOf = (entries) => entries.map((entry) => entry.msgid);

/** From so few words that two catalogs often have equal or similar messages. */
const msgid = fc
  .array(fc.constantFrom('sow', 'seed', 'seeds', '%d', 'é'), { minLength: 1, maxLength: 3 })
  .map((words) => words.join(' '));

const message = fc.record({
  msgid,
  msgctxt: fc.constantFrom(undefined, undefined, '', 'menu'),
  msgidPlural: fc.constantFrom(undefined, undefined, 'many', '%d more'),
  references: fc.subarray(['a.c:1', 'b.c:2']),
  extractedComments: fc.subarray(['hint']),
  flags: fc.subarray(['c-format', 'no-wrap']),
});

const translation = fc.record({
  hasText: fc.constantFrom(true, true, false),
  fuzzy: fc.boolean(),
  obsolete: fc.constantFrom(false, false, true),
  hasComment: fc.boolean(),
});

const distinct = { selector: ([init]) => `${init.msgctxt}|${init.msgid}`, maxLength: 10 };

export const anyTemplate = fc
  .uniqueArray(fc.tuple(message), distinct)
  .map((messages) => catalogOf(messages.flat()));

/** No two forms or comments are equal, so each can be traced. */
export function anyTranslation(language) {
  return fc.uniqueArray(fc.tuple(message, translation), distinct).map((pairs) => {
    const inits = pairs.map(([init, { hasText, hasComment, fuzzy, obsolete }], index) => ({
      ...init,
      msgstr: (init.msgidPlural ? ['a', 'b', 'c'] : ['a']).map((form) =>
        hasText ? `${language} ${index}${form}` : '',
      ),
      comments: hasComment ? [`${language} note ${index}`] : [],
      fuzzy: fuzzy && hasText,
      obsolete,
    }));
    return catalogOf(inits, { Language: language, 'Plural-Forms': PLURAL_RULES[3] });
  });
}

/** All that translators wrote. */
export function workIn(entries) {
  return entries.flatMap(({ msgstr, comments }) => [...msgstr, ...comments]).filter(Boolean);
}

import type { Entry } from '@lexipo/core';
import { fail, quoted } from '@lexipo/utils';
import type { OutputFormat } from './format.js';
import { jedMessages } from './jed.js';
import { filledForms, jsonText, liveEntries, pluralsOf, utf8 } from './translations.js';

const PHP_ESCAPES: Record<string, string> = {
  '\\': '\\\\',
  '"': '\\"',
  $: '\\$',
  '\n': '\\n',
  '\t': '\\t',
};

/** Control characters are escaped too, so that git's conversion of line ends cannot change a text. */
function phpString(text: string): string {
  const escaped = text.replace(
    /[\\"$\0-\x1f\x7f]/g,
    (found) => PHP_ESCAPES[found] ?? `\\x${found.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  return `"${escaped}"`;
}

function refuseNul({ key, msgid, msgstr, location }: Entry): void {
  if (![key, ...msgstr].some((text) => text.includes('\0'))) return;
  const message = `${quoted(msgid)} holds NUL (U+0000), which WordPress takes for the end of a plural form`;
  fail('mo-separator', message, location);
}

/** The file that WordPress 6.5 and later load in place of an MO file. */
export const wordpressPhp: OutputFormat = {
  extension: 'l10n.php',
  encode(catalog, options) {
    const { header } = catalog;
    const { rule, text } = pluralsOf(catalog, options);
    const fields = Object.entries({
      domain: options.domain ?? catalog.domain,
      language: options.locale ?? header.language,
      'plural-forms': text,
      'project-id-version': header.get('Project-Id-Version'),
      'po-revision-date': header.get('PO-Revision-Date'),
    }).flatMap(([name, value]) => (value ? `\t'${name}' => ${phpString(value)},` : []));
    const entries = liveEntries(catalog, options);
    entries.forEach(refuseNul);
    const messages = entries.map(
      (entry) =>
        `\t\t${phpString(entry.key)} => ${phpString(filledForms(entry, rule).join('\0'))},`,
    );
    const lines = ['<?php', 'return [', ...fields, "\t'messages' => [", ...messages, '\t],', '];'];
    return utf8(`${lines.join('\n')}\n`);
  },
};

/** The file that `wp_set_script_translations()` hands to `@wordpress/i18n`. */
export const wordpressScript: OutputFormat = {
  extension: 'json',
  isPerScript: true,
  encode(catalog, options) {
    const file = {
      'translation-revision-date': catalog.header.get('PO-Revision-Date'),
      generator: 'lexipo',
      domain: 'messages',
      locale_data: { messages: jedMessages(catalog, options, 'messages', 'plural-forms') },
    };
    // WordPress prints the file inside a <script> element, which `</script>` in a text would end.
    return utf8(jsonText(file, options).replace(/<(?=\/script|!--|script)/gi, '\\u003c'));
  },
};

import { renderHelp } from '@lexipo/command-kit';
import { FLAGS } from './flags.js';

const EXAMPLES = [
  ['Start a Dutch translation', 'po --init --lang nl --pot shop.pot nl.po'],
  ['Take in new and changed messages', 'po --update --pot shop.pot nl.po fr.po'],
  ['Add one message', 'po --add --msgid "Open" --msgstr "Openen" nl.po'],
  ['Find faults, then see the progress', 'po --check nl.po fr.po && po --stats nl.po fr.po'],
  ['Compile for gettext', 'po --compile --output-dir build nl.po fr.po'],
  ['Convert for a browser', 'po --as-json --output nl.json nl.po'],
  ['Convert a file to UTF-8', 'po --charset UTF-8 --overwrite fr.po'],
] as const;

const MANUAL = {
  'Input and output':
    'An input is PO, POT, MO or JSON, by its extension or else by its content; - is standard ' +
    'input. A result goes to --output, to --output-dir, or else to standard output. Replacing a ' +
    'file needs --overwrite, except for --add, --add-include, --sync, --update and --compile. ' +
    'A file is replaced in one step, and what did not change keeps its bytes. ' +
    'Of several inputs, --as-json and --as-po write each result beside its input.',
  'Include directives':
    'A line $include "f", # $include "f" or #.$include "f" stands for the messages of f. The ' +
    'file is looked for beside the input, beside the including file, in the working directory ' +
    'and then in each --include-dir. The modes that edit a file keep its directives.',
  Settings:
    'The --settings file is a JSON object whose keys are the names of header flags: project, ' +
    'version, bugs-to, tz, translator, team, language, charset, encoding, header, domain, ' +
    'created-on and revised-on. A flag wins over a setting.',
  Dates:
    'A date is ISO 8601 (2025-03-01T09:30+01:00), Unix time (1740817800), now, or relative to ' +
    'now: a sign, a number and one of Y, M, W, D, h, m and s. Without an offset it is in --tz.',
  Environment: 'SOURCE_DATE_EPOCH fixes the clock.\nNO_COLOR turns colour off.',
};

/** The text of `--help`, or the longer one of `--man`. */
export function helpText(isManual: boolean): string {
  return renderHelp({
    name: 'po',
    summary: 'create, edit, check and convert gettext catalogs',
    usage: ['MODE [FLAG...] FILE...'],
    flags: FLAGS,
    examples: EXAMPLES.map(([description, command]) => ({ description, command })),
    sections: {
      ...(isManual && MANUAL),
      'Exit codes': '0 success, 1 an error in any file, 2 a wrong command line',
    },
  });
}

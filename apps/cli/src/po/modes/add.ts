import { usageError } from '@lexipo/command-kit';
import { type Catalog, Entry, type Item, type Position, pluralRuleOf } from '@lexipo/core';
import type { OutputFormatName } from '@lexipo/formats';
import { fail, nearest, quoted } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import type { Flags } from '../flags.js';
import { newCatalog } from '../new-catalog.js';
import { runTask, type Task } from '../pipeline.js';
import { type Session, STANDARD_STREAM } from '../session.js';

/** A message, or else the directive that includes a file of that name. */
function findAnchor(catalog: Catalog, msgid: string, msgctxt: string | undefined): Item {
  const active = catalog.entries.filter((entry) => !entry.obsolete);
  const anchor =
    catalog.get(msgid, msgctxt) ??
    catalog.get(msgid) ??
    active.find((entry) => entry.msgid === msgid) ??
    catalog.directives.find(({ path }) => path === msgid);
  if (anchor) return anchor;
  const meant = nearest(
    msgid,
    active.map((entry) => entry.msgid),
  );
  const hint = meant === undefined ? '' : `; did you mean ${quoted(meant)}?`;
  return fail('add-no-anchor', `there is no message ${quoted(msgid)}${hint}`, {
    file: catalog.filename,
  });
}

function positionIn(catalog: Catalog, { before, after, msgctxt }: Flags): Position {
  if (before !== undefined) return { before: findAnchor(catalog, before, msgctxt) };
  return after === undefined ? {} : { after: findAnchor(catalog, after, msgctxt) };
}

/** A file named by `--output` alone is created if need be. A missing operand is likelier a typo. */
function editTargets(session: Session, edit: Task['edit']): void {
  const { flags, operands } = session;
  if (flags.before !== undefined && flags.after !== undefined) {
    usageError('give either --before or --after');
  }
  if (operands.length > 0 || flags.output === undefined || flags.output === STANDARD_STREAM) {
    runTask(session, { inPlace: 'always', edit });
  } else {
    runTask(session, { inPlace: 'always', edit, create: () => newCatalog(session) }, [
      flags.output,
    ]);
  }
}

function formsFor(catalog: Catalog, given: readonly string[], isPlural: boolean): string[] {
  const count = isPlural ? pluralRuleOf(catalog.header.pluralForms).nplurals : 1;
  if (given.length === 0) return new Array<string>(count).fill('');
  if (given.length === count) return [...given];
  const message = `this message takes ${counted(count, 'form')}, but --msgstr gives ${given.length}`;
  return fail('add-form-count', message, { file: catalog.filename });
}

/** Gives a message that is already there, perhaps as an obsolete one, the new text. */
function retranslate({ flags }: Session, catalog: Catalog, entry: Entry): void {
  const { msgstr: given = [], 'msgid-plural': msgidPlural = entry.msgidPlural } = flags;
  const wasObsolete = entry.obsolete;
  entry.obsolete = false;
  if (given.length === 0 && msgidPlural === entry.msgidPlural) return;
  const forms = formsFor(catalog, given, msgidPlural !== undefined);
  const losesText = entry.msgstr.some((form, index) => form !== '' && form !== forms[index]);
  if (losesText && !flags.overwrite) {
    if (!wasObsolete) {
      const message = `${quoted(entry.msgid)} is already translated; --overwrite replaces that`;
      fail('add-exists', message, { file: catalog.filename, ...entry.location });
    }
    for (const form of entry.msgstr) entry.comments.push(`Was: ${JSON.stringify(form)}`);
  }
  Object.assign(entry, { msgidPlural, msgstr: forms, fuzzy: false, previous: undefined });
}

function addMessage(
  session: Session,
  msgid: string,
  catalog: Catalog,
  format: OutputFormatName,
): void {
  const { flags } = session;
  const { msgctxt, 'msgid-plural': msgidPlural, msgstr: given = [] } = flags;
  const position = positionIn(catalog, flags);
  let entry = catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
  if (entry) {
    if (entry.obsolete) catalog.remove(entry);
    retranslate(session, catalog, entry);
  } else {
    const msgstr = formsFor(catalog, given, msgidPlural !== undefined);
    entry = new Entry({ msgctxt, msgid, msgidPlural, msgstr });
  }
  if (format === 'mo' && !entry.msgstr[0]) {
    const message = 'an MO file holds only translated messages: give --msgstr';
    fail('mo-unsupported', message, { file: catalog.filename });
  }
  catalog.add(entry, position);
}

/** `--add`: adds a message, or translates one that is there. */
export function add(session: Session): void {
  const { msgid, msgctxt = '' } = session.flags;
  if (!msgid) usageError('--add needs a --msgid that is not empty');
  if (`${msgctxt}${msgid}`.includes('\x04')) {
    fail('mo-separator', `${quoted(msgid)} holds EOT (U+0004), which is a separator in MO files`);
  }
  editTargets(session, (catalog, format) => addMessage(session, msgid, catalog, format));
}

/** `--add-include`: adds a directive, unless the file has it. */
export function addInclude(session: Session): void {
  const { flags, reporter } = session;
  const path = flags.file ?? usageError('--add-include needs --file, the file to include');
  editTargets(session, (catalog, format) => {
    const file = catalog.filename;
    if (format === 'mo') fail('mo-unsupported', 'an MO file cannot hold a directive', { file });
    const position = positionIn(catalog, flags);
    if (catalog.directives.some((directive) => directive.path === path)) {
      reporter.notice(`${file} already includes ${quoted(path)}`);
    } else catalog.addInclude(path, position);
  });
}

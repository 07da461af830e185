import { readFileSync } from 'node:fs';
import * as utils from '@lexipo/utils';
import { run } from '../environment.js';
import { type RowSource, Tally } from '../row.js';

type Argument = string | number;
/** A function of Log::Report::Util, its arguments, and our answer. */
type Question = [name: string, args: Argument[], ours: string];

const ASK = `
  use Log::Report; use Log::Report::Util; use JSON::PP;
  print JSON::PP->new->ascii->encode([map {
    my ($name, $args) = @$_;
    my @answer = eval { $name eq 'mode_accepts' ? expand_reasons(&$name(@$args)) : &$name(@$args) };
    $@ ? 'refused' : $name =~ /^(is|use|must)_/ ? ($answer[0] ? 'true' : 'false') : "@answer";
  } @{decode_json(join '', <STDIN>)}])`;

function ask<Args extends Argument[]>(
  name: string,
  ours: (...args: Args) => unknown,
  ...args: Args
): Question {
  try {
    return [name, args, [ours(...args)].flat().join(' ')];
  } catch (error) {
    if (!(error instanceof utils.LexipoError)) throw error;
    return [name, args, 'refused'];
  }
}

/** By `mode reason`, the cells of the table in Log::Report::Dispatcher's manual: S, SL or SC. */
function manualTable(): Map<string, string> {
  const find = 'print grep -f, map "$_/Log/Report/Dispatcher.pod", @INC';
  const manual = readFileSync(run('perl', ['-e', find]).stdout.toString(), 'utf8');
  const cells = new Map<string, string>();
  for (const [, reason, row] of manual.matchAll(/^ (\w+) +\w+ +[T.][E.][!.] +(S.*)$/gm)) {
    for (const [index, cell] of row!.trim().split(/ +/).reverse().entries()) {
      cells.set(`${3 - index} ${reason!.toUpperCase()}`, cell);
    }
  }
  return cells;
}

function questions(): Question[] {
  const ends = ['', ...utils.REASONS];
  const groups = ['USER', 'PROGRAM', 'SYSTEM', 'FATAL', 'ALL', 'NONE', 'PANIC,USER,-INFO', 'LOUD'];
  // Perl refuses a range of one reason, which the grammar in its manual allows.
  const ranges = ends.flatMap((from) =>
    ends.filter((to) => (from || 'TRACE') !== (to || 'PANIC')).map((to) => `${from}-${to}`),
  );
  const lists = [...ends, ...groups, ...ranges];
  const modes = [0, 1, 2, 3, ...utils.MODES];
  // Perl writes every other control character as "?", and leaves the apostrophe in HTML.
  const texts = [...'\x07\b\t\n\v\f\r\x1b"\\<>&é?', 'a\\nb "c"\n', '<b>&amp;</b>'];
  const escapes = [...'abcdefnqrstuv0"\\'].map((letter) => `1\\${letter}n`);
  return [
    ...lists.map((list) =>
      ask('expand_reasons', (text: string) => utils.expandReasons(text), list),
    ),
    ...[...ends, ...groups].map((name) => ask('is_reason', utils.isReason, name)),
    ...utils.REASONS.flatMap((reason) => [
      ask('is_fatal', utils.isFatal, reason),
      ask('use_errno', utils.usesErrno, reason),
      ...[0, 1, 2, 3].flatMap((mode) => [
        ask('must_show_location', utils.mustShowLocation, mode, reason),
        ask('must_show_stack', utils.mustShowStack, mode, reason),
      ]),
    ]),
    ...modes.map((mode) => ask('mode_number', utils.modeNumber, mode)),
    ...modes.map((mode) => ask('mode_accepts', utils.acceptedReasons, mode)),
    ...texts.map((text) => ask('escape_chars', utils.escapeChars, text)),
    ...texts.map((text) => ask('to_html', utils.escapeHtml, text)),
    ...escapes.map((text) => ask('unescape_chars', utils.unescapeChars, text)),
  ];
}

export default (() => {
  const asked = questions();
  const { stdout } = run('perl', ['-e', ASK], { input: JSON.stringify(asked) });
  const answers: string[] = JSON.parse(stdout.toString());
  const manual = manualTable();
  const tally = new Tally('reasons, modes and escapes equal Log::Report::Util, or else its manual');
  for (const [index, [name, args, ours]] of asked.entries()) {
    const cell = name === 'must_show_location' ? manual.get(args.join(' ')) : undefined;
    const expected = cell ? String(cell !== 'S') : answers[index];
    tally.record(ours === expected, `${name}(${JSON.stringify(args)}): ${ours}, not ${expected}`);
  }
  return [tally];
}) satisfies RowSource;

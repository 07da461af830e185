import { addToGroup } from '@lexipo/utils/internal';
import { type Flag, type FlagTable, valueSuffix } from './flags.js';

/** All that `--help` says about a command. */
export interface CommandHelp {
  name: string;
  summary: string;
  /** What may follow the name, a line for each form. */
  usage: readonly string[];
  flags: FlagTable;
  examples: readonly { description: string; command: string }[];
  /** Closing paragraphs by heading, such as the exit codes. A newline in one is kept. */
  sections?: Readonly<Record<string, string>>;
}

const PAGE_WIDTH = 80;
const HELP_COLUMN = 28;

function wrap(text: string, indent: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(' ')) {
      const last = lines.at(-1);
      if (last === undefined || last.length + 1 + word.length > PAGE_WIDTH) {
        lines.push(' '.repeat(indent) + word);
      } else lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
  });
}

function flagLines(name: string, flag: Flag): string[] {
  const dashes = flag.negatable ? '--[no-]' : '--';
  const names = [
    ...(flag.short ?? []).map((short) => `-${short}`),
    ...[name, ...(flag.aliases ?? [])].map((long) => dashes + long),
  ];
  const label = `  ${names.join(', ')}${valueSuffix(flag)}`;
  const [first = '', ...rest] = wrap(flag.help, HELP_COLUMN);
  if (label.length + 2 > HELP_COLUMN) return [label, first, ...rest];
  return [label + first.slice(label.length), ...rest];
}

/** The text of `--help`: usage, the flags by group, examples, then any closing sections. */
export function renderHelp(help: CommandHelp): string {
  const groups = new Map<string, string[]>();
  for (const [name, flag] of Object.entries(help.flags)) {
    for (const line of flagLines(name, flag)) addToGroup(groups, flag.group, line);
  }
  const examples = help.examples.flatMap(({ description, command }) => [
    `  # ${description}`,
    `  ${command}`,
  ]);
  const blocks = [
    wrap(`${help.name}: ${help.summary}`, 0),
    ['Usage:', ...help.usage.map((form) => `  ${help.name} ${form}`)],
    ...[...groups].map(([group, lines]) => [`${group}:`, ...lines]),
    ['Examples:', ...examples],
    ...Object.entries(help.sections ?? {}).map(([title, text]) => [`${title}:`, ...wrap(text, 2)]),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

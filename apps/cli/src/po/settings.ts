import { decodeText, fail, inFile, nearest, parseJson, quoted } from '@lexipo/utils';
import { FLAGS, HEADER_FLAGS } from './flags.js';
import { type HeaderSettings, validated } from './header.js';
import { readInput } from './input.js';
import { type Session, warn } from './session.js';

type Name = keyof HeaderSettings;

/** A key is the name of a header flag, or one of its aliases. */
function namesByKey(): Map<string, Name> {
  const names = new Map<string, Name>();
  for (const name of HEADER_FLAGS) {
    const flag = FLAGS[name];
    if (name === 'settings') continue;
    for (const key of [name, ...('aliases' in flag ? flag.aliases : [])])
      names.set(key, name as Name);
  }
  return names;
}

/** A number keeps its digits: version 1.10 is not version 1.1. */
function textOf(value: unknown, key: string, json: string): string | undefined {
  if (typeof value === 'number') {
    return new RegExp(`"${key}"\\s*:\\s*([-+.\\deE]+)`).exec(json)?.[1] ?? String(value);
  }
  const lines = [value].flat();
  return lines.every((line) => typeof line === 'string') ? lines.join('\n') : undefined;
}

/** Reads a `--settings` file. Throws `settings-shape` or `header-bad-value` for a wrong one. */
export function readSettings(session: Session, path: string): HeaderSettings {
  const { name: file, bytes } = readInput(session, path);
  const json = decodeText(bytes, { filename: file });
  const parsed = parseJson(json, { filename: file });
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) {
    fail('settings-shape', 'the settings must be a JSON object, such as {"project": "Shop"}', {
      file,
    });
  }
  const names = namesByKey();
  const settings: HeaderSettings = {};
  for (const [key, value] of Object.entries(parsed)) {
    const name = names.get(key.trim().toLowerCase().replaceAll('_', '-'));
    if (name === undefined) {
      const meant = nearest(key, names.keys());
      const hint = meant ? `; did you mean "${meant}"?` : '';
      warn(session, 'settings-unknown-key', `${quoted(key)} is not a setting${hint}`, file);
    } else if (value !== null && value !== '') {
      settings[name] =
        textOf(value, key, json) ??
        fail('settings-shape', `${quoted(key)} must be a string`, { file });
    }
  }
  return inFile(file, () => validated(settings));
}

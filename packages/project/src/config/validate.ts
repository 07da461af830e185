import { nearest, quoted } from '@lexipo/utils';
import type { Schema } from './json-schema.js';

export type KeyPath = readonly (string | number)[];

/** Something wrong in a configuration, before it has a line. */
export interface Fault {
  code: 'config-unknown-key' | 'config-missing-key' | 'config-bad-value';
  path: KeyPath;
  message: string;
}

const TYPE_NAMES = {
  object: 'an object',
  array: 'a list',
  string: 'a string',
  boolean: 'true or false',
  number: 'a number',
  integer: 'a whole number',
};

function hasType(value: unknown, { type }: Schema): boolean {
  if (type === 'integer') return Number.isInteger(value);
  if (Array.isArray(value)) return type === 'array';
  return value !== null && typeof value === type;
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return TYPE_NAMES.array;
  return value !== null && typeof value === 'object' ? TYPE_NAMES.object : String(value);
}

function describeSchema(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(describeSchema).join(' or ');
  if (schema.enum) return `one of ${schema.enum.map(quoted).join(', ')}`;
  const name = schema.type ? TYPE_NAMES[schema.type] : 'a value';
  if (schema.minimum === undefined) return name;
  return `${name} from ${schema.minimum}${schema.maximum ? ` to ${schema.maximum}` : ' up'}`;
}

function nameOf(path: KeyPath): string {
  const key = path.findLast((part) => typeof part === 'string');
  if (key === undefined) return 'the configuration';
  return typeof path.at(-1) === 'number' ? `an item of ${quoted(key)}` : quoted(key);
}

/** `; did you mean "x"?`, or nothing if no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const guess = nearest(word, candidates);
  return guess === undefined ? '' : `; did you mean ${quoted(guess)}?`;
}

export function badValue(path: KeyPath, problem: string): Fault {
  return { code: 'config-bad-value', path, message: `${nameOf(path)} ${problem}` };
}

function isAllowed(value: unknown, schema: Schema): boolean {
  if (schema.enum) return schema.enum.includes(value as string);
  if (typeof value !== 'number') return true;
  return value >= (schema.minimum ?? -Infinity) && value <= (schema.maximum ?? Infinity);
}

function hintFor(value: unknown, schema: Schema): string {
  if (schema.enum) return didYouMean(String(value), schema.enum);
  if (typeof value !== 'string') return '';
  if (schema.type === 'array') return `; did you mean [${quoted(value)}]?`;
  return /^(?:true|false|\d+)$/.test(value) ? `; did you mean ${value}, without quotes?` : '';
}

function* objectFaults(value: object, schema: Schema, path: KeyPath): Generator<Fault> {
  const { properties = {}, additionalProperties, required = [], minProperties = 0 } = schema;
  const known = Object.keys(properties);
  const given = Object.keys(value);
  for (const [key, member] of Object.entries(value)) {
    const memberSchema = known.includes(key) ? properties[key] : additionalProperties;
    if (memberSchema) yield* schemaFaults(member, memberSchema, [...path, key]);
    if (memberSchema !== false) continue;
    const hint = didYouMean(key, known) || `; the keys here are ${known.join(', ')}`;
    const message = `unknown key ${quoted(key)}${hint}`;
    yield { code: 'config-unknown-key', path: [...path, key], message };
  }
  for (const key of required) {
    if (given.includes(key)) continue;
    // A misspelt key has had its error.
    if (given.some((other) => nearest(other, known) === key)) continue;
    yield { code: 'config-missing-key', path, message: `${nameOf(path)} needs ${quoted(key)}` };
  }
  if (given.length < minProperties) yield badValue(path, 'is empty');
}

/** Every way in which a value violates its schema. */
export function* schemaFaults(value: unknown, schema: Schema, path: KeyPath): Generator<Fault> {
  const chosen = (schema.anyOf ?? [schema]).find((option) => hasType(value, option));
  if (!chosen || !isAllowed(value, chosen)) {
    const problem = `must be ${describeSchema(schema)}, not ${describeValue(value)}`;
    yield badValue(path, problem + hintFor(value, schema));
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      if (chosen.items) yield* schemaFaults(item, chosen.items, [...path, index]);
    }
  } else if (value && typeof value === 'object') yield* objectFaults(value, chosen, path);
  else if (value === '' && chosen.minLength) yield badValue(path, 'is empty');
}

// What the JSON files at the top of a project say about it.
import { basename, join } from 'node:path';
import { LexipoError, parseJson } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { isDomainName } from '../config/meaning.js';

/** The parts of `package.json` that help to guess. */
export interface Manifest {
  name?: string;
  keywords: string[];
}

const WORDPRESS_KEYWORDS = ['__:1,2d', '_x:1,2c,3d', '_n:1,2,4d', '_nx:1,2,4c,5d'];

/** A file that is missing or broken only takes away a hint. */
function readObject(path: string): Record<string, unknown> {
  try {
    return Object(parseJson(readBytes(path)));
  } catch (error) {
    if (error instanceof LexipoError) return {};
    throw error;
  }
}

export function readManifest(root: string): Manifest {
  const { name, dependencies, devDependencies } = readObject(join(root, 'package.json'));
  const uses = (library: string): boolean =>
    [dependencies, devDependencies].some((list) => library in Object(list));
  const unscoped = typeof name === 'string' ? basename(name) : '';
  return {
    name: isDomainName(unscoped) ? unscoped : undefined,
    keywords: uses('@wordpress/i18n') ? WORDPRESS_KEYWORDS : [],
  };
}

/** The rules in a domain's own configuration, if that is `NAME.json` at the top of the project. */
export function readContextRules(
  root: string,
  domain: string,
): Record<string, unknown> | undefined {
  const { context_rules, contextRules = context_rules } = readObject(join(root, `${domain}.json`));
  return contextRules as Record<string, unknown> | undefined;
}

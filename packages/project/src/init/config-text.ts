import { dirname, join } from 'node:path';
import type { DomainConfig, ProjectConfig } from '../config/types.js';
import { isFile, portablePath } from '../paths.js';

const SCHEMA = 'node_modules/lexipo/schema.json';
const LONGEST_LIST_LINE = 80;
/** For these keys an empty list says no more than their absence. */
const LISTS = ['keywords', 'exclude', 'keep'];

/** In a workspace, lexipo may be installed some folders up. */
function schemaPathFrom(root: string): string {
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    if (isFile(join(folder, SCHEMA))) return `${portablePath(root, folder)}/${SCHEMA}`;
  }
  return `./${SCHEMA}`;
}

/** The text of a new configuration. Short lists stay on one line, as a person would write them. */
export function configText(root: string, domains: Map<string, DomainConfig>): string {
  const config: ProjectConfig = {
    $schema: schemaPathFrom(root),
    sourceLanguage: 'en',
    checks: { 'project-lines-moved': 'warning' },
    domains: Object.fromEntries(domains),
  };
  const withoutEmptyLists = (key: string, value: unknown): unknown =>
    LISTS.includes(key) && Array.isArray(value) && value.length === 0 ? undefined : value;
  const text = JSON.stringify(config, withoutEmptyLists, 2);
  const folded = text.replace(/\[\n((?: *"[^\n]*",?\n)+) *\]/g, (whole, items: string) => {
    const line = `[${items.trim().replace(/\n */g, ' ')}]`;
    return line.length <= LONGEST_LIST_LINE ? line : whole;
  });
  return `${folded}\n`;
}

import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parsePage } from './markdown.js';

function leadsSomewhere(link: string, page: string): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? resolve(dirname(page), file) : page;
  if (!existsSync(target)) return false;
  if (anchor === undefined || !target.endsWith('.md')) return true;
  return parsePage(readFileSync(target, 'utf8')).anchors.includes(anchor);
}

/** The relative links of a page whose file or heading does not exist. */
export function brokenLinks(page: string): string[] {
  const { links } = parsePage(readFileSync(page, 'utf8'));
  return links.filter((link) => !/^[a-z]+:/.test(link) && !leadsSomewhere(link, page));
}

import { basename, dirname, join } from 'node:path';
import { addToGroup } from '@lexipo/utils/internal';
import { readBytes } from '@lexipo/utils/node';
import type { Log } from '../log.js';
import { isFile, realPathOf, statOf } from '../paths.js';
import type { Output } from './encode.js';

/** The file that a write would reach, also if it is not there yet and its folder is a link. */
function targetOf(path: string): string {
  const isKnown = statOf(path) !== undefined || dirname(path) === path;
  return isKnown ? realPathOf(path) : join(targetOf(dirname(path)), basename(path));
}

/** With a link such as `locale/nl_BE -> nl`, two outputs are one file. It gets the target's bytes. */
export function oncePerFile(outputs: readonly Output[], log: Log): Output[] {
  const byTarget = new Map<string, Output[]>();
  for (const output of outputs) {
    const target = targetOf(output.path);
    addToGroup(byTarget, target, output);
  }
  return [...byTarget.values()].flatMap((sameTarget) => {
    const catalogs = new Set(sameTarget.map(({ catalog }) => catalog && realPathOf(catalog)));
    const [first, ...others] = sameTarget;
    if (!first) return [];
    const isOneCatalog =
      catalogs.size === 1 && others.every((each) => each.domain === first.domain);
    if (isOneCatalog || others.every(({ data }) => Buffer.compare(data, first.data) === 0)) {
      const isDirect = ({ path }: Output): boolean =>
        targetOf(path) === join(realPathOf('.'), path);
      return sameTarget.find(isDirect) ?? first;
    }
    const names = sameTarget.map(({ domain, locale }) => `${locale} of ${domain}`).join(' and ');
    const message = `not written, because ${names} would replace each other here`;
    log.report([{ code: 'output-collision', severity: 'error', message, file: first.path }]);
    return [];
  });
}

/** Whether a file lacks its output's bytes. On Windows, git may check a text file out with CRLF. */
export function isStale({ path, data }: Output): boolean {
  if (!isFile(path)) return true;
  const present = Buffer.from(readBytes(path));
  if (present.equals(data)) return false;
  const withLineFeeds = (bytes: Uint8Array): string =>
    Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  return data.includes(0) || withLineFeeds(present) !== withLineFeeds(data);
}

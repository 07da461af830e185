import { posix } from 'node:path';
import { parseJson } from '@lexipo/utils';
import { unlessFaulty } from '../../unless-faulty.js';
import { folderHolding } from '../folders.js';
import { directoryOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import { committedOr, type Ecosystem } from './ecosystem.js';
import { buildConventions } from './gettext-build.js';

/** Meson fills in `metadata.json.in`, which is no valid JSON until then. */
const metadataFiles = (survey: Survey): string[] =>
  survey.findText(/^metadata\.json(?:\.in)?$/, /"shell-version"/);

/** A value that the build has yet to fill in, such as `@NAME@`, says nothing. */
function valueIn(text: string, key: string): string | undefined {
  const literal = new RegExp(`"${key}"\\s*:\\s*("[^"@$%{][^"]*")`).exec(text)?.[1];
  return literal && unlessFaulty(() => String(parseJson(literal)));
}

export const gnomeExtension: Ecosystem = {
  describe({ pattern }, survey) {
    const folder = directoryOf(pattern);
    const depthShared = (path: string): number =>
      folderHolding([path], folder).replace(/^\.$/, '').length;
    const [file] = metadataFiles(survey).toSorted((a, b) => depthShared(b) - depthShared(a));
    if (file === undefined) return undefined;
    const text = survey.textOf(file);
    const build = buildConventions(survey, folder);
    // The Shell takes the UUID for the domain if the extension names none.
    const hasDomain = text.includes('"gettext-domain"');
    const name =
      valueIn(text, 'gettext-domain') ??
      build?.name ??
      (hasDomain ? undefined : valueIn(text, 'uuid'));
    const loaded = posix.join(posix.dirname(file), 'locale/{locale}/LC_MESSAGES/{domain}.mo');
    return {
      ...build,
      root: folderHolding([file], posix.dirname(folder)),
      name,
      keys: { ...build?.keys, preset: 'glib' },
      outputs: file.endsWith('.in') ? undefined : committedOr(loaded),
    };
  },

  start(survey, existing) {
    if (existing.length > 0) return [];
    return metadataFiles(survey).map((file, _, all) => {
      const folder = all.length > 1 ? posix.join(posix.dirname(file), 'po') : 'po';
      return { pattern: `${folder}/{locale}.po`, files: [], pot: `${folder}/{domain}.pot` };
    });
  },
};

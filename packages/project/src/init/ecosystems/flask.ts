// Flask-Babel, and other Python programs whose messages Babel extracts.
import { posix } from 'node:path';
import type { SourceKeys } from '../../config/source-keys.js';
import { besideCatalogs } from '../../domain.js';
import { folderHolding, foldersAbove } from '../folders.js';
import { directoryOf } from '../layouts.js';
import type { Survey } from '../survey.js';
import { committedOr, type Ecosystem } from './ecosystem.js';

const MAPPING_FILE = /^(?:\.?babel|babel[-_]?mapping|mapping)\.(?:cfg|ini)$/;
const FLASK_BABEL = /^\s*(?:from|import) flask(?:_|\.ext\.)babel/m;
/** The options of a `[jinja2: …]` section, by our names. */
const JINJA_OPTIONS = {
  trimmed: 'trimmed',
  trimBlocks: 'trim_blocks',
  lstripBlocks: 'lstrip_blocks',
};

/** The folders in which a mapping file's sections, such as `[python: app/**.py]`, find sources. */
function foldersIn(survey: Survey, mappingFile: string | undefined): string[] {
  if (mappingFile === undefined) return [];
  const sections = survey.textOf(mappingFile).matchAll(/^\[(?!ignore)\w+:\s*([^*\]]*\/)?/gm);
  return Array.from(sections, ([, start = '']) =>
    posix.join(posix.dirname(mappingFile), start, '.'),
  ).filter((folder) => survey.find(/\.(?:py|html)$/, folder).length > 0);
}

function keysOf(survey: Survey, mappingFile: string | undefined, isFlask: boolean): SourceKeys {
  const text = mappingFile === undefined ? '' : survey.textOf(mappingFile);
  const section = /^\[jinja2:[^[]*/m.exec(text)?.[0] ?? '';
  const isOn = (option: string): boolean =>
    new RegExp(`^${option}\\s*=\\s*(?:true|yes|on|1)\\b`, 'im').test(section);
  const options = Object.entries(JINJA_OPTIONS).filter(([, option]) => isOn(option));
  const jinja: SourceKeys['jinja'] = Object.fromEntries(options.map(([key]) => [key, true]));
  if (!isFlask && !isOn('newstyle_gettext')) jinja.newstyle = false;
  const exclude = Array.from(text.matchAll(/^\[ignore:\s*(.+?)\s*\]/gm), ([, glob = '']) =>
    // In Babel's patterns, `**.py` reaches into every folder.
    posix.join(posix.dirname(mappingFile ?? '.'), glob.replace(/\*\*(?=[^/])/, '**/*')),
  );
  return { preset: 'flask', exclude, jinja: Object.keys(jinja).length > 0 ? jinja : undefined };
}

export const flask: Ecosystem = {
  describe({ pattern, root: given }, survey, baseline) {
    if (!pattern.includes('{locale}/LC_MESSAGES/')) return undefined;
    const root = given ?? posix.dirname(directoryOf(pattern));
    const mappings = survey.find(MAPPING_FILE, survey.packageOf(root));
    const mapping =
      foldersAbove(root).flatMap((folder) =>
        mappings.filter((path) => posix.dirname(path) === folder),
      )[0] ?? mappings[0];
    const isFlask = survey.findText(/\.py$/, FLASK_BABEL, survey.packageOf(root)).length > 0;
    const isByBabel = baseline?.header.get('Generated-By')?.includes('Babel');
    if (mapping === undefined && !isFlask && !isByBabel) return undefined;
    return {
      root: folderHolding(foldersIn(survey, mapping), root),
      keys: keysOf(survey, mapping, isFlask),
      outputs: committedOr(besideCatalogs(pattern)),
    };
  },

  /** Flask-Babel looks in `translations`, beside the module that makes the application. */
  start(survey, existing) {
    if (existing.length > 0) return [];
    const [user] = survey.findText(/\.py$/, FLASK_BABEL);
    if (user === undefined) return [];
    const [application = user] = survey.findText(/\.py$/, /\bFlask\(/);
    const folder = posix.join(posix.dirname(application), 'translations');
    const pattern = `${folder}/{locale}/LC_MESSAGES/messages.po`;
    const root = survey.packageOf(posix.dirname(application));
    return [{ pattern, files: [], pot: `${folder}/messages.pot`, name: 'messages', root }];
  },

  catalogsBeside(pot, survey) {
    const [layout] = flask.start?.(survey, []) ?? [];
    return layout?.pattern.replace(/messages\.po$/, () => `${posix.basename(pot, '.pot')}.po`);
  },
};

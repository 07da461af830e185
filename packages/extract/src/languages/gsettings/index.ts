import type { Language } from '../language.js';
import { normalizeSpace, withInputEndings } from '../xml/rules.js';
import { xmlScanner } from '../xml/scan.js';

/** The schemas of GLib's settings. */
export const gsettingsLanguage: Language = {
  name: 'gsettings',
  title: 'GSettings',
  extensions: withInputEndings('.gschema.xml'),
  followsGnu: true,
  ...xmlScanner({
    roots: ['schemalist'],
    marker: /<_?(?:summary|description)\b|\sl10n\s*=/,
    isTranslated: ({ name, attributes }) =>
      name === 'default' ? 'l10n' in attributes : name === 'summary' || name === 'description',
    msgidOf: (text, { name }) => (name === 'default' ? text.trim() : normalizeSpace(text)),
  }),
};

import type { Language } from '../language.js';
import { withInputEndings } from '../xml/rules.js';
import { xmlScanner } from '../xml/scan.js';

/** Every spelling that GTK takes for true. */
const TRUE = /^(?:yes|y|true|t|1)$/i;

/** GTK's interface descriptions. */
export const gtkbuilderLanguage: Language = {
  name: 'gtkbuilder',
  title: 'GtkBuilder',
  aliases: ['glade'],
  extensions: withInputEndings('.ui', '.glade'),
  followsGnu: true,
  ...xmlScanner({
    roots: ['interface'],
    marker: /\stranslatable\s*=\s*["'][yt1]/i,
    isTranslated: ({ attributes }) => TRUE.test(attributes.translatable ?? ''),
    msgidOf: (text) => text,
  }),
};

// Real programs in each language, with the keywords that their own builds give to xgettext.
import { cpSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { scratch } from '../environment.js';
import { binaryPackage, sourcePackage } from './debian-sources.js';

export interface Programs {
  /** Our name of the language. */
  scanner: string;
  /** What GNU xgettext reads it as. It has no scanner for Blueprint, whose users name C. */
  gnuLanguage: string;
  title: string;
  packages: string[];
  unpack(name: string): string;
  files: RegExp;
  keywords: string[];
  /** GNU xgettext takes one tag, in one case. */
  commentTag: string;
}

const words = (text: string): string[] => text.split(/\s+/);

const GLIB_KEYWORDS = words('_ N_ C_:1c,2 NC_:1c,2 Q_:1g');

export const PROGRAMS: readonly Programs[] = [
  {
    scanner: 'php',
    gnuLanguage: 'PHP',
    title: 'PHP',
    commentTag: 'translators:',
    packages: ['wordpress', 'phpmyadmin'],
    unpack: binaryPackage,
    files: /\.php$/,
    keywords: words(`__ _e _x:1,2c _ex:1,2c _n:1,2 _nx:1,2,4c _n_noop:1,2 _nx_noop:1,2,3c esc_html__
      esc_html_e esc_html_x:1,2c esc_attr__ esc_attr_e esc_attr_x:1,2c _pgettext:1c,2 _ngettext:1,2`),
  },
  {
    scanner: 'python',
    gnuLanguage: 'Python',
    title: 'Python',
    commentTag: 'Translators:',
    packages: ['python3-django', 'python3-sphinx', 'gajim'],
    unpack: binaryPackage,
    files: /\.py$/,
    keywords: words(`__ gettext_noop gettext_lazy ngettext_lazy:1,2 pgettext:1c,2 npgettext:1c,2,3
      pgettext_lazy:1c,2 npgettext_lazy:1c,2,3`),
  },
  {
    scanner: 'c',
    gnuLanguage: 'C',
    title: 'C',
    commentTag: 'TRANSLATORS:',
    packages: ['util-linux', 'dpkg'],
    unpack: sourcePackage,
    files: /\.[ch]$/,
    keywords: words('_ N_ P_:1,2 C_:1c,2'),
  },
  {
    scanner: 'c++',
    gnuLanguage: 'C++',
    title: 'C++',
    commentTag: 'TRANSLATORS:',
    packages: ['aptitude', 'powertop'],
    unpack: sourcePackage,
    files: /\.(?:cc|cpp|h)$/,
    keywords: words('_ N_ P_:1,2 W_'),
  },
  {
    scanner: 'vala',
    gnuLanguage: 'Vala',
    title: 'Vala',
    commentTag: 'Translators:',
    packages: ['gitg', 'gnome-clocks'],
    unpack: sourcePackage,
    files: /\.vala$/,
    keywords: GLIB_KEYWORDS,
  },
  {
    scanner: 'blueprint',
    gnuLanguage: 'C',
    title: 'Blueprint',
    commentTag: 'Translators:',
    // These use no single quotes, which Blueprint allows and GNU's scanner of C passes over.
    packages: ['confy', 'gnome-feeds'],
    unpack: sourcePackage,
    files: /\.blp$/,
    keywords: GLIB_KEYWORDS,
  },
];

/** Copies the programs' sources into `src` of a scratch directory. The files are relative to that. */
export function copySources(programs: Pick<Programs, 'packages' | 'unpack' | 'files'>): {
  cwd: string;
  files: string[];
} {
  const cwd = scratch();
  const files: string[] = [];
  for (const name of programs.packages) {
    const root = programs.unpack(name);
    for (const entry of readdirSync(root, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile() || !programs.files.test(entry.name)) continue;
      const path = join(entry.parentPath, entry.name);
      const file = join('src', name, relative(root, path));
      cpSync(path, join(cwd, file));
      files.push(file);
    }
  }
  return { cwd, files: files.sort() };
}

// For each template language and kind of data file: real files, and the tool that says what they hold.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { binaryPackage, sourcePackage } from '../code/debian-sources.js';
import { filesUnder } from '../environment.js';
import { type GnuRelease, gnuProgram } from '../gnu/versions.js';
import { outputOf } from '../perl/debian.js';

export interface Judge {
  scanner: string;
  title: string;
  packages: string[];
  /** By default they are binary packages. */
  unpack?(name: string): string;
  files: RegExp;
  keywords: string[];
  /** The judge's references have no lines, or not those of the source. */
  ignoresLines?: boolean;
  /** Writes `judge.pot` for these files, which are relative to `cwd`. */
  extract(cwd: string, files: string[], release: GnuRelease): void;
}

/** Debian's, which has Debian's packages. */
const PYTHON = '/usr/bin/python3';

export const script = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

function xgettext(cwd: string, release: GnuRelease, args: string[]): void {
  outputOf(gnuProgram('xgettext', release), ['--from-code=UTF-8', '-o', 'judge.pot', ...args], {
    cwd,
  });
}

/** Current projects get their rules from the library that defines the format, and not from gettext. */
function withRules(unpack: () => string, rules: string): Judge['extract'] {
  return (cwd, files, release) => {
    const [path] = filesUnder(unpack(), new RegExp(`/its/${rules}$`));
    xgettext(cwd, release, [`--its=${path}`, ...files]);
  };
}

const GTK_PROGRAMS = ['gajim', 'gnome-tweaks', 'gtk-4-examples', 'meld', 'virt-manager'];

/** Installed files have their translations merged in, so these come from source packages. */
const GNOME_SOURCES = {
  packages: ['confy', 'gitg', 'gnome-clocks', 'gnome-feeds'],
  unpack: sourcePackage,
};

export const JUDGES: readonly Judge[] = [
  {
    scanner: 'django',
    title: 'Django templates equal makemessages',
    packages: ['python3-django', 'python3-django-allauth'],
    files: /\.(?:html|txt)$/,
    keywords: [],
    extract(cwd, _, release) {
      mkdirSync(join(cwd, 'locale'), { recursive: true });
      const PATH = [dirname(gnuProgram('xgettext', release)), process.env.PATH].join(delimiter);
      const args = ['-m', 'django', 'makemessages', '-l', 'de', '-e', 'html,txt'];
      outputOf(PYTHON, args, { cwd, env: { PATH } });
      renameSync(join(cwd, 'locale/de/LC_MESSAGES/django.po'), join(cwd, 'judge.pot'));
    },
  },
  {
    scanner: 'jinja',
    title: 'Jinja templates equal pybabel',
    packages: ['python3-flask-security', 'python3-notebook', 'sphinx-common'],
    files: /\.(?:html|txt|xml)$/,
    keywords: ['_fsdomain'],
    extract(cwd) {
      writeFileSync(join(cwd, 'babel.cfg'), '[jinja2: **]\n');
      const args = [
        'extract',
        '-F',
        'babel.cfg',
        '-k',
        '_fsdomain',
        '--ignore-dirs=.',
        '-o',
        'judge.pot',
        'src',
      ];
      outputOf(PYTHON, ['-m', 'babel.messages.frontend', ...args], { cwd });
    },
  },
  {
    scanner: 'twig',
    title: "Twig templates equal xgettext on what Twig's compiler makes",
    packages: ['phpmyadmin'],
    files: /\.twig$/,
    keywords: [],
    extract(cwd, files, release) {
      outputOf('php', [script('twig-to-php.php'), 'php', ...files], { cwd });
      xgettext(cwd, release, [
        '-L',
        'PHP',
        '-D',
        'php',
        '-kpgettext:1c,2',
        '-knpgettext:1c,2,3',
        ...files,
      ]);
    },
  },
  {
    scanner: 'blade',
    title: "Blade templates equal xgettext on what Laravel's compiler makes",
    packages: ['mail', 'notifications', 'pagination']
      .map((name) => `php-illuminate-${name}`)
      .concat('php-laravel-framework'),
    files: /\.blade\.php$/,
    keywords: [],
    ignoresLines: true,
    extract(cwd, files, release) {
      const includePath = ['view', 'support', 'collections', 'macroable', 'contracts', 'filesystem']
        .map((name) => join(binaryPackage(`php-illuminate-${name}`), 'usr/share/php'))
        .join(delimiter);
      outputOf(
        'php',
        ['-d', `include_path=${includePath}`, script('blade-to-php.php'), 'php', ...files],
        { cwd },
      );
      xgettext(cwd, release, ['-L', 'PHP', '-D', 'php', '-k__', ...files]);
    },
  },
  {
    scanner: 'gtkbuilder',
    title: 'GtkBuilder files equal xgettext',
    packages: GTK_PROGRAMS,
    files: /\.ui$/,
    keywords: [],
    extract: withRules(() => binaryPackage('libgtk-4-dev'), 'gtk4builder.its'),
  },
  {
    scanner: 'gsettings',
    title: 'GSettings schemas equal xgettext',
    packages: [...GTK_PROGRAMS, 'gnome-shell-common', 'gsettings-desktop-schemas'],
    files: /\.gschema\.xml$/,
    keywords: [],
    extract: withRules(() => binaryPackage('libglib2.0-dev'), 'gschema.its'),
  },
  {
    scanner: 'metainfo',
    title: 'Metainfo files equal xgettext',
    ...GNOME_SOURCES,
    files: /\.(?:metainfo|appdata)\.xml\.in(?:\.in)?$/,
    keywords: [],
    extract: withRules(() => sourcePackage('appstream'), 'metainfo.its'),
  },
  {
    scanner: 'desktop',
    title: 'Desktop entries equal xgettext',
    ...GNOME_SOURCES,
    files: /\.desktop(?:\.in){0,2}$/,
    keywords: [],
    extract: (cwd, files, release) => xgettext(cwd, release, ['-L', 'Desktop', ...files]),
  },
];

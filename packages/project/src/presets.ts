// What each ecosystem's own extractor reads. Nothing else tests for a preset by its name.

/** The scanners, markers and conventions of one ecosystem. */
export interface Preset {
  /** The languages that folders and globs yield. The first that takes `.html` gets it. */
  scanners: readonly string[];
  /** Markers beyond a language's built-in ones, spelt as for `--keyword`. */
  keywords: Readonly<Record<string, readonly string[]>>;
  /** Comments with these tags are kept, beside those with `translators:`. */
  commentTags?: readonly string[];
  /** The domain of a call that names none, where that is the platform's own and not the project's. */
  omittedDomain?: string;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

const WORDPRESS_SCRIPT = words('__:1,2d _x:1,2c,3d _n:1,2,4d _nx:1,2,4c,5d');
const WORDPRESS_PHP = [
  ...WORDPRESS_SCRIPT,
  ...words(`_e:1,2d esc_attr__:1,2d esc_attr_e:1,2d esc_html__:1,2d esc_html_e:1,2d
    esc_xml__:1,2d esc_xml_e:1,2d _ex:1,2c,3d esc_attr_x:1,2c,3d esc_html_x:1,2c,3d
    esc_xml_x:1,2c,3d _n_noop:1,2,3d _nx_noop:1,2,3c,4d
    _c:1,2d _nc:1,2,4d __ngettext:1,2,4d __ngettext_noop:1,2,3d`),
];

const DJANGO_SCRIPT = ['gettext_noop'];
const DJANGO_PYTHON = words(`gettext_noop gettext_lazy ngettext_lazy:1,2 pgettext:1c,2
  npgettext:1c,2,3 pgettext_lazy:1c,2 npgettext_lazy:1c,2,3
  ugettext_noop ugettext_lazy ungettext:1,2 ungettext_lazy:1,2`);

const BABEL = words(`N_ pgettext:1c,2 npgettext:1c,2,3 dpgettext:2c,3 dnpgettext:2c,3,4
  _l lazy_gettext lazy_ngettext:1,2 lazy_pgettext:1c,2 lazy_npgettext:1c,2,3`);

const GLIB_MACROS = words('N_ C_:1c,2 NC_:1c,2');
const GLIB_C = [...GLIB_MACROS, ...words('g_dcgettext:2 g_dngettext:2,3 g_dpgettext2:2c,3')];

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  wordpress: {
    scanners: words('php blade twig js vue svelte wordpress'),
    keywords: {
      php: WORDPRESS_PHP,
      blade: WORDPRESS_PHP,
      twig: WORDPRESS_PHP,
      js: WORDPRESS_SCRIPT,
      vue: WORDPRESS_SCRIPT,
      svelte: WORDPRESS_SCRIPT,
    },
    omittedDomain: 'default',
  },
  django: {
    // Django keeps the messages of scripts in a second domain, which names its own `scanners`.
    scanners: words('python django'),
    keywords: {
      python: DJANGO_PYTHON,
      js: DJANGO_SCRIPT,
      vue: DJANGO_SCRIPT,
      svelte: DJANGO_SCRIPT,
    },
    commentTags: ['Translators'],
  },
  flask: {
    scanners: words('python jinja js vue svelte'),
    keywords: { python: BABEL, jinja: BABEL },
    commentTags: ['NOTE:'],
  },
  glib: {
    scanners: words('c c++ vala python js blueprint gtkbuilder gsettings metainfo desktop'),
    keywords: { c: GLIB_C, 'c++': GLIB_C, vala: GLIB_MACROS, python: GLIB_MACROS, js: GLIB_MACROS },
  },
};

/** The names that a domain's `preset` takes. */
export type PresetName = 'wordpress' | 'django' | 'flask' | 'glib';

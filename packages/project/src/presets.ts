// What each ecosystem's own extractor reads. Nothing else tests for a preset by its name.
import type { ProcessOptions } from '@lexipo/extract/node';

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
  /** More arguments that are format strings, spelt as for GNU's `--flag`. */
  formatArguments?: readonly string[];
  jinja?: ProcessOptions['jinja'];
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
const GLIB_C = [...GLIB_MACROS, ...words('Q_:1g g_dcgettext:2 g_dngettext:2,3 g_dpgettext2:2c,3')];

const GLIB_FORMATS = words(`N_:1:pass-c-format C_:2:pass-c-format NC_:2:pass-c-format
  g_dngettext:2:pass-c-format g_strdup_printf:1:c-format g_string_printf:2:c-format
  g_string_append_printf:2:c-format g_error_new:3:c-format g_set_error:4:c-format
  g_markup_printf_escaped:1:c-format g_log:3:c-format g_print:1:c-format g_printerr:1:c-format
  g_printf:1:c-format g_fprintf:2:c-format g_sprintf:2:c-format g_snprintf:3:c-format`);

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
    jinja: { newstyle: true },
  },
  glib: {
    scanners: words('c c++ vala python js blueprint gtkbuilder gsettings metainfo desktop'),
    keywords: { c: GLIB_C, 'c++': GLIB_C, vala: GLIB_MACROS, python: GLIB_MACROS, js: GLIB_MACROS },
    // Meson has xgettext take every comment that stands before a marker.
    commentTags: [''],
    formatArguments: GLIB_FORMATS,
  },
};

/** The names that a domain's `preset` takes. */
export type PresetName = 'wordpress' | 'django' | 'flask' | 'glib';

/** The functions of libintl, which have the same names and arguments in each language. */
export const GETTEXT_KEYWORDS = [
  'gettext',
  'dgettext:1d,2',
  'dcgettext:1d,2',
  'ngettext:1,2',
  'dngettext:1d,2,3',
  'dcngettext:1d,2,3',
  'pgettext:1c,2',
  'dpgettext:1d,2c,3',
  'dcpgettext:1d,2c,3',
  'npgettext:1c,2,3',
  'dnpgettext:1d,2c,3,4',
  'dcnpgettext:1d,2c,3,4',
];

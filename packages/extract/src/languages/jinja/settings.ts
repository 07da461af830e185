/** How an application sets Jinja up, as far as that changes a msgid. Each is off by default. */
export interface JinjaSettings {
  /** New-style gettext, which Flask-Babel uses: a `%` in `{% trans %}` is always doubled. */
  newstyle?: boolean;
  /** The policy `ext.i18n.trimmed`. */
  trimmed?: boolean;
  /** The option `trim_blocks`. */
  trimBlocks?: boolean;
  /** The option `lstrip_blocks`. */
  lstripBlocks?: boolean;
}

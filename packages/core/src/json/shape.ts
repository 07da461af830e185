// Text::PO's JSON, with extra keys for what that shape would lose. See docs/reference/json.md.

/** A string, or its lines. lexipo writes strings, and reads both. */
export type JsonText = string | string[];

/** One message of a JSON catalog. */
export interface ElementJson {
  msgid: JsonText;
  msgid_plural?: JsonText;
  /** With a `msgid_plural`, a list of forms. */
  msgstr: JsonText | JsonText[];
  context?: JsonText;
  comment?: JsonText;
  flags?: string | string[];
  reference?: string | string[];
  extracted_comment?: JsonText;
  previous?: { context?: JsonText; msgid: JsonText; msgid_plural?: JsonText };
}

/** What is no active message, so that a reader of `elements` never serves it. */
export interface ExtraJson {
  /** How many elements stand before it. */
  position: number;
  obsolete?: ElementJson;
  include?: string;
  text?: string;
}

/** A whole JSON catalog. `meta` holds the header's fields, and `elements` the active messages. */
export interface CatalogJson {
  domain?: string | null;
  meta: Record<string, string>;
  meta_keys?: string[];
  /** The header's comments and flags, and its text if `meta` cannot give that back exactly. */
  header?: Partial<ElementJson>;
  elements: ElementJson[];
  extras?: ExtraJson[];
}

// What the trees of JSX, Vue and Svelte are turned into. All offsets point into the file.

/** An element or a component. */
export interface MarkupElement {
  tag: string;
  start: number;
  end: number;
  /** The names of its attributes, each with its value if that is plain text. */
  attributes: ReadonlyMap<string, string | undefined>;
}

/** Where a text stands: between tags, or in an attribute of an element. */
export interface Position {
  attribute?: { name: string; element: MarkupElement };
}

/** A text as it is written in markup, or a string that an expression there may give. */
export interface MarkupText extends Position {
  text: string;
  start: number;
  /** The key that it has in an object, as `label` in `options={[{ label: 'Red' }]}`. */
  key?: string;
}

/** The markup of a file, in no particular order. */
export interface Markup {
  elements: MarkupElement[];
  texts: MarkupText[];
}

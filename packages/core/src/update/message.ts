/** What every kind of template says of a message. An `Entry` is one. */
export interface Message {
  readonly msgid: string;
  readonly msgctxt: string | undefined;
  readonly msgidPlural: string | undefined;
}

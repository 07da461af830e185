declare module 'gettext-parser' {
  export interface Table {
    translations: Record<string, Record<string, { msgid: string; msgstr: string[] }>>;
  }
  interface Format {
    parse(input: string | Buffer): Table;
    compile(table: Table): Buffer;
  }
  export const po: Format;
  export const mo: Format;
}

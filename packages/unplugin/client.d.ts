// The types of imported PO files. They import nothing, so they hold under every module resolution.

declare module '*.po' {
  /** The translations of one language, for `catalogTranslator`. */
  const translations: {
    meta: { 'Plural-Forms'?: string };
    elements: {
      context?: string;
      msgid: string;
      msgid_plural?: string;
      msgstr: string | string[];
    }[];
  };
  export default translations;
}

declare module '*.popp' {
  export { default } from '*.po';
}

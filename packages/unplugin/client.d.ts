// The types of imported PO files. They import nothing, so they hold under every module resolution.

/** A PO file, as the plugins, the loader, the Jest transform and Node's hooks give it. */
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

/** A PO file with includes or references, which arrive resolved. */
declare module '*.popp' {
  export { default } from '*.po';
}

/** A pseudo-locale, made of the msgids of a catalog or a template. */
declare module '*?pseudo' {
  export { default } from '*.po';
}

/** A pseudo-locale that reads from right to left. */
declare module '*?pseudo=ar-XB' {
  export { default } from '*.po';
}

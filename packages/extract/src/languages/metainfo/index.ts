import type { Language } from '../language.js';
import { normalizeSpace, withInputEndings, type XmlElement } from '../xml/rules.js';
import { xmlScanner } from '../xml/scan.js';

/** The elements that AppStream's rules for gettext translate, with all that they hold. */
const TRANSLATED = [
  'component/name',
  'component/summary',
  'component/description',
  'component/developer_name',
  'component/developer/name',
  'component/name_variant_suffix',
  'component/keywords/keyword',
  'component/screenshots/screenshot/caption',
  'component/releases/release/description',
  'component/agreement/agreement_section/name',
  'component/agreement/agreement_section/description',
  'releases/release/description',
];

function isTranslated({ path, attributes }: XmlElement): boolean | undefined {
  if (attributes.translate === 'no' || attributes.translatable === 'no') return false;
  // An element in another language is a translation that was merged in.
  if (!/^(?:C)?$/.test(attributes['xml:lang'] ?? '')) return false;
  return TRANSLATED.includes(path) ? true : undefined;
}

/** AppStream's descriptions of applications. */
export const metainfoLanguage: Language = {
  name: 'metainfo',
  title: 'AppStream metainfo',
  aliases: ['appdata'],
  extensions: withInputEndings('.metainfo.xml', '.appdata.xml', '.releases.xml'),
  followsGnu: true,
  ...xmlScanner({
    roots: ['component', 'releases'],
    marker: /<_?(?:name|summary|description)\b/,
    isTranslated,
    msgidOf: normalizeSpace,
    inline: ['em', 'code'],
  }),
};

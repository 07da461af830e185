const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^UTF8$/, 'UTF-8'],
  [/^UTF(16|32)(LE|BE)?$/, 'UTF-$1$2'],
  [/^(?:US)?ASCII$|^ANSIX341968$/, 'ASCII'],
  [/^ISO8859(\d\d?)$/, 'ISO-8859-$1'],
  [/^LATIN([1-4])$/, 'ISO-8859-$1'],
  [/^LATIN9$/, 'ISO-8859-15'],
  [/^(?:CP|WINDOWS|WIN|MS|IBM)(\d{3,4})$/, 'CP$1'],
  [/^WINDOWS31J$/, 'CP932'],
  [/^(?:SHIFTJIS|SJIS)$/, 'SHIFT_JIS'],
  [/^(EUC|KOI8)([A-Z]{1,2})$/, '$1-$2'],
  [/^BIG5HKSCS$/, 'BIG5-HKSCS'],
  [/^(BIG5|GBK|GB2312|GB18030)$/, '$1'],
];

/** The name that GNU gettext uses: `utf8` is `UTF-8`, `windows-1251` is `CP1251`. */
export function canonicalCharset(name: string): string {
  const upper = name.replace(/["'\s]/g, '').toUpperCase();
  const bare = upper.replace(/[-_.]/g, '');
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(bare));
  return spelling ? bare.replace(...spelling) : upper;
}

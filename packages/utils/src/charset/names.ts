const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^UTF8$/, 'UTF-8'],
  [/^UTF(16|32)(LE|BE)?$/, 'UTF-$1$2'],
  [/^(?:US)?ASCII$|^ANSIX341968$/, 'ASCII'],
  [/^ISO8859(\d\d?)(?::\d{4})?$/, 'ISO-8859-$1'],
  [/^(?:L|LATIN|CSISOLATIN)([1-4])$/, 'ISO-8859-$1'],
  [/^(?:CP819|IBM819|ISOIR100)$/, 'ISO-8859-1'],
  [/^(?:L5|LATIN5|CSISOLATIN5|ISOIR148)$/, 'ISO-8859-9'],
  [/^LATIN9$/, 'ISO-8859-15'],
  [/^TIS620\d*$/, 'TIS-620'],
  [/^(?:EUCCN|CSGB2312)$/, 'GB2312'],
  [/^CSEUCKR$/, 'EUC-KR'],
  [/^CSEUCPKDFMTJAPANESE$/, 'EUC-JP'],
  [/^CNBIG5$/, 'BIG5'],
  [/^(?:MAC|CSMACINTOSH)$/, 'MACINTOSH'],
  [/^MACCYRILLIC$/, 'MAC-CYRILLIC'],
  [/^TCVN5712\d?$/, 'TCVN'],
  [/^(?:CP|WINDOWS|WIN|MS|IBM)(\d{3,4})$/, 'CP$1'],
  [/^(?:CS)?WINDOWS31J$/, 'CP932'],
  [/^(?:SHIFTJIS|SJIS|CSSHIFTJIS|MSKANJI)$/, 'SHIFT_JIS'],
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

// oxc recurses on the native stack, where an overflow kills the process. This estimates a source's
// depth from its text, so that only the rare deep one is first tried in a process of its own.

// A token takes under a kilobyte of the parser's stack, a bracket or a tag up to three.
const SAFE_LOAD = 2500;
const BRACKET_LOAD = 3;

const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const STRING = String.raw`"(?:[^"\\\r\n]+|\\[^]){0,4096}"?|'(?:[^'\\\r\n]+|\\[^]){0,4096}'?`;
const REGEX = String.raw`(?<=[(,=:[!&|?;] ?)/(?![>*/])(?:[^/\\\r\n]+|\\.){0,4096}/?`;
const TOKEN = String.raw`${COMMENT}|${STRING}|${REGEX}|</|/>|;\s*else\b|[\w$]+|\S`;
const TEMPLATE_TEXT = /`|\$\{|\\[\s\S]/g;

const CLOSER_OF = { '(': ')', '[': ']', '{': '}' } as const;

/** The offset at which a source may have become too deep for the parser, if there is one. */
export function findDeepNesting(source: string): number | undefined {
  if (source.length * BRACKET_LOAD < SAFE_LOAD) return undefined;
  const tokens = new RegExp(TOKEN, 'g');
  const open: { closer: string; floor: number; load: number }[] = [];
  // The tokens since the last `,` or `;`, at this level and at each level around it.
  let load = 0;
  let floor = 0;
  // `<` cannot be paired without parsing, and a comma does not end it.
  let angles = 0;
  const enter = (closer: string): void => {
    open.push({ closer, floor, load });
    load += BRACKET_LOAD;
    floor = load;
  };
  const skipTemplateText = (): void => {
    TEMPLATE_TEXT.lastIndex = tokens.lastIndex;
    let end = TEMPLATE_TEXT.exec(source);
    while (end?.[0][0] === '\\') end = TEMPLATE_TEXT.exec(source);
    tokens.lastIndex = end ? TEMPLATE_TEXT.lastIndex : source.length;
    if (end?.[0] === '${') enter('}`');
  };

  for (let match = tokens.exec(source); match; match = tokens.exec(source)) {
    const token = match[0];
    load++;
    const innermost = open.at(-1);
    if (token === ',' || token === ';') load = floor;
    else if (token === '(' || token === '[' || token === '{') enter(CLOSER_OF[token]);
    else if (token === '`') skipTemplateText();
    else if (token === '<') angles++;
    else if (token === '</' || token === '/>') angles = Math.max(angles - 1, 0);
    else if (innermost && token === innermost.closer[0]) {
      open.pop();
      ({ floor, load } = innermost);
      if (innermost.closer === '}`') skipTemplateText();
    }
    if (load + angles * BRACKET_LOAD > SAFE_LOAD) return match.index;
  }
  return undefined;
}

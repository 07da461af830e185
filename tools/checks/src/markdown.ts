export interface CodeBlock {
  language: string;
  /** The file that the block shows. */
  title: string | undefined;
  /** The line of the opening fence. */
  line: number;
  code: string;
}

export interface Page {
  blocks: CodeBlock[];
  /** The targets of its links and images. */
  links: string[];
  /** What may follow `#` in a link to this page. */
  anchors: string[];
}

const FENCED = /^( *)(`{3,})(\w*)(.*)\n([\s\S]*?)^\1\2$/gm;

function blocksOf(text: string): CodeBlock[] {
  return [...text.matchAll(FENCED)].map((match) => {
    const [, indent = '', , language = '', info = '', code = ''] = match;
    return {
      language,
      title: /title="([^"]+)"/.exec(info)?.[1],
      line: text.slice(0, match.index).split('\n').length,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    };
  });
}

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(prose: string): string[] {
  const slugs = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function linksOf(prose: string): string[] {
  const withoutCode = prose.replace(/(`+).*?\1/g, '');
  const links = withoutCode.matchAll(/\]\(([^\s)]+)|^\[[^\]\n]+\]: (\S+)/gm);
  return [...links].map(([, inline, defined]) => inline ?? defined ?? '');
}

export function parsePage(text: string): Page {
  const prose = text.replace(FENCED, '');
  return { blocks: blocksOf(text), links: linksOf(prose), anchors: anchorsOf(prose) };
}

// Draws a terminal's output as SVG, for the README.
const COLUMN = 8.4;
const ROW = 20;
const MARGIN = 16;
const STYLES = {
  1: 'font-weight="bold"',
  2: 'fill="#8b949e"',
  4: 'text-decoration="underline"',
  9: 'text-decoration="line-through"',
  31: 'fill="#ff7b72"',
  32: 'fill="#56d364"',
  33: 'fill="#e3b341"',
};
const ESCAPE = '\x1b';
const PAINTED = new RegExp(`${ESCAPE}\\[([\\d;]+)m(.*?)${ESCAPE}\\[0m`, 'g');

function markupOf(line) {
  const escaped = line.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return escaped.replace(PAINTED, (_, codes, text) => {
    const attributes = codes.split(';').map((code) => STYLES[code]);
    return `<tspan ${attributes.join(' ')}>${text}</tspan>`;
  });
}

export function terminalPicture(output) {
  const lines = output.trimEnd().split('\n');
  const columns = Math.max(...lines.map((line) => line.replace(PAINTED, '$2').length));
  const width = Math.ceil(columns * COLUMN + 2 * MARGIN);
  const height = lines.length * ROW + 2 * MARGIN;
  const rows = lines.map(
    (line, index) =>
      `<text x="${MARGIN}" y="${MARGIN + (index + 0.75) * ROW}" xml:space="preserve">${markupOf(line)}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" fill="#e6edf3" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13.9">
<title>Output in a terminal</title>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`;
}

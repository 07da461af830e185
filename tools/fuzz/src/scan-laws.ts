import { languageNamed } from '@lexipo/extract/internal';

/** Scans a text. Throws if a fault in it is more than a warning, or if a line is not in the text. */
export function exerciseScanner(name: string, input: Uint8Array): void {
  const source = new TextDecoder().decode(input);
  const { messages, diagnostics } = languageNamed(name).scan(source, { domain: 'app' });
  if (diagnostics.some(({ severity }) => severity !== 'warning')) throw new Error('not a warning');
  const lineCount = source.split(/\r\n?|\n/).length;
  for (const { line = 0 } of [...messages, ...diagnostics]) {
    if (line < 1 || line > lineCount) throw new Error('a line that is not in the source');
  }
}

import { parseJson } from '@lexipo/utils';
import { Findings } from '../../scanners/findings.js';
import type { FoundMessage, ScanOptions, ScanResult } from '../../scanners/scanner.js';
import type { Language } from '../language.js';
import { messagesOfHeaders } from './headers.js';
import { BLOCK_CONTEXTS, messagesOfMetadata, themeContexts } from './metadata.js';

/** A theme's style variations are written as its `theme.json` is, under any name. */
const STYLE_VARIATION = /(?:^|\/)styles\/(?:[^/]+\/){0,2}[^/]+\.json$/i;
const THEME_KEY = /"version"\s*:\s*\d|"(?:settings|styles|customTemplates|templateParts)"\s*:/;

function scanWordPress(source: string, options: ScanOptions): ScanResult {
  const { filename, domain } = options;
  const path = (filename ?? '').replaceAll('\\', '/').toLowerCase();
  if (!path.endsWith('.json')) {
    return { messages: messagesOfHeaders(source, path, options), diagnostics: [] };
  }
  const isBlock = /(?:^|\/)block\.json$/.test(path);
  const contexts = isBlock ? BLOCK_CONTEXTS : themeContexts();
  let messages: FoundMessage[] = [];
  const result = new Findings('', options).collectOrWarn(() => {
    const json = parseJson(source, { filename });
    // Other JSON files have a title and a description too.
    if (isBlock || THEME_KEY.test(source)) messages = messagesOfMetadata(json, contexts, domain);
  });
  return { ...result, messages };
}

/** What WordPress translates outside code: the headers of plugins and themes, and their JSON. */
export const wordpressLanguage: Language = {
  name: 'wordpress',
  title: 'WordPress metadata',
  extensions: [],
  fileNames: ['block.json', 'theme.json', 'style.css'],
  followsGnu: true,
  takesPath: (path) => STYLE_VARIATION.test(path),
  alsoScans: ['php'],
  scan: scanWordPress,
  // Other programs have a `theme.json` too, and every site a `style.css`.
  hasMarkers: (source) => /Theme Name:|"textdomain"|"apiVersion"|schemas\.wp\.org/.test(source),
};

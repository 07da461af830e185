import type { FoundMessage } from '../../scanners/scanner.js';

/** The msgctxt that WordPress asks for, by the path of a text. `*` is each item of a list. */
export type Contexts = Readonly<Record<string, string>>;

export const BLOCK_CONTEXTS: Contexts = {
  title: 'block title',
  description: 'block description',
  'keywords.*': 'block keyword',
  'styles.*.label': 'block style label',
  'variations.*.title': 'block variation title',
  'variations.*.description': 'block variation description',
  'variations.*.keywords.*': 'block variation keyword',
};

/** These stand under `settings`, and again under the settings of each block. */
const PRESET_CONTEXTS: Contexts = {
  'typography.fontSizes': 'Font size name',
  'typography.fontFamilies': 'Font family name',
  'color.palette': 'Color name',
  'color.gradients': 'Gradient name',
  'color.duotone': 'Duotone name',
  'spacing.spacingSizes': 'Space size name',
  'dimensions.aspectRatios': 'Aspect ratio name',
  'dimensions.dimensionSizes': 'Dimension size name',
  'shadow.presets': 'Shadow name',
  'border.radiusSizes': 'Border radius size name',
};

export function themeContexts(): Contexts {
  const presets = ['settings', 'settings.blocks.*'].flatMap((settings) =>
    Object.entries(PRESET_CONTEXTS).map(([list, context]) => [
      `${settings}.${list}.*.name`,
      context,
    ]),
  );
  return {
    title: 'Style variation name',
    description: 'Style variation description',
    ...Object.fromEntries(presets),
    'customTemplates.*.title': 'Custom template name',
    'templateParts.*.title': 'Template part name',
  };
}

function childrenOf(value: unknown, key: string): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return key === '*' ? Object.values(value) : [(value as Record<string, unknown>)[key]];
}

function textsAt(json: unknown, path: string): string[] {
  let values = [json];
  for (const key of path.split('.')) values = values.flatMap((value) => childrenOf(value, key));
  return values.filter((value): value is string => typeof value === 'string' && value !== '');
}

/** The messages in the contents of a `block.json` or a `theme.json`. */
export function messagesOfMetadata(
  json: unknown,
  contexts: Contexts,
  fallbackDomain: string | undefined,
): FoundMessage[] {
  const [domain = fallbackDomain] = textsAt(json, 'textdomain');
  return Object.entries(contexts).flatMap(([path, msgctxt]) =>
    textsAt(json, path).map((msgid) => ({
      msgid,
      msgctxt,
      domain,
      line: 0,
      verbatim: true,
      flags: [],
    })),
  );
}

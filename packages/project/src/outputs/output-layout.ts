import { type OutputFormatName, outputFormatOfPath } from '@lexipo/formats';
import type { OutputConfig } from '../config/output-keys.js';
import { Layout } from '../layout.js';

/** One item of a domain's `output`: where its files are, and what they hold. */
export interface OutputLayout extends Layout {
  readonly format: OutputFormatName;
  /** The sources of each built script, by the script's path in the plugin. */
  readonly scripts: ReadonlyMap<string, readonly string[]>;
}

export function outputLayoutOf(output: string | OutputConfig, domain: string): OutputLayout {
  const { path, format, scripts = {} } = typeof output === 'string' ? ofPath(output) : output;
  const sourcesByScript = new Map(
    Object.entries(scripts).map(([script, sources]) => [script, [sources].flat()]),
  );
  return Object.assign(new Layout(path, domain), { format, scripts: sourcesByScript });
}

/** The configuration has been checked, so the path has a known extension. */
const ofPath = (path: string): OutputConfig => ({ path, format: outputFormatOfPath(path) ?? 'mo' });

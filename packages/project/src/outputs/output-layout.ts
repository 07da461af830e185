import { type OutputFormatName, outputFormatOfPath } from '@lexipo/formats';
import type { OutputConfig } from '../config/output-keys.js';
import { Layout } from '../layout.js';

/** One item of a domain's `output`: where its files are, and what they hold. */
export class OutputLayout extends Layout {
  readonly format: OutputFormatName;
  /** The sources of each built script, by the script's path in the plugin. */
  readonly scripts: ReadonlyMap<string, readonly string[]>;

  constructor(output: string | OutputConfig, domain: string) {
    const { path, format, scripts = {} } = typeof output === 'string' ? ofPath(output) : output;
    super(path, domain);
    this.format = format;
    this.scripts = new Map(
      Object.entries(scripts).map(([script, sources]) => [script, [sources].flat()]),
    );
  }
}

/** The configuration has been checked, so the path has a known extension. */
const ofPath = (path: string): OutputConfig => ({ path, format: outputFormatOfPath(path) ?? 'mo' });

import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from '../environment.js';
import { outputOf } from '../perl/debian.js';

export const BLOCK_EDITOR = '@wordpress/block-editor@18.0.0';

/** The markers of `@wordpress/i18n`, as our flags and GNU's. */
export const WORDPRESS_KEYWORDS = ['__', '_x:1,2c', '_n:1,2', '_nx:1,2,4c'].map(
  (keyword) => `--keyword=${keyword}`,
);

/** A script that runs gettext-extractor with those markers. */
export const GETTEXT_EXTRACTOR = fileURLToPath(new URL('gettext-extractor.mjs', import.meta.url));

/** Downloads the package without its dependencies. Returns the directory that holds its `src`. */
export function unpackBlockEditor(): string {
  const cwd = scratch();
  const tarball = outputOf('npm', ['pack', '--silent', BLOCK_EDITOR], { cwd }).trim();
  outputOf('tar', ['-xzf', tarball, 'package/src'], { cwd });
  return join(cwd, 'package');
}

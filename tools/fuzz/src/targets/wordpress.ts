import { languageNamed } from '@lexipo/extract/internal';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    '<?php /**\n * Plugin Name: a\n * Text Domain: b\n * Slug: c\n * Title: d */',
    '{"textdomain":"a","title":"b","keywords":["c"],"settings":{"blocks":{"d":{"color":{"palette":[{"name":"e"}]}}}}}',
  ],
  run(input: Uint8Array): void {
    const source = new TextDecoder().decode(input);
    for (const filename of ['patterns/a.php', 'block.json', 'theme.json']) {
      languageNamed('wordpress').scan(source, { filename });
    }
  },
} satisfies FuzzTarget;

import { ContextRules, parseDomainConfig } from '@lexipo/translator';
import type { FuzzTarget } from '../target.js';

/** Rules that are accepted must be usable. An input that starts with `{"` is read as JSON. */
export default {
  seeds: [
    "{ context_rules => { gender => [qw/male female/], style => 'IGNORE' }, html => 1 }",
    `use strict;\n# note\nreturn +{ native_language => "n\\x{6c}", formatter => q(PRINTP), x => undef };\n__END__\n`,
    "=pod\n\n=cut\n(context_rules => { g => { default => { qw<a a b a> }, 'nl,de' => { b => 1.5 } } })",
    '{"context_rules": {"g": {"alternatives": ["a", "b"], "ja": "IGNORE"}}, "html": true}',
  ],
  run(input: Uint8Array): void {
    const filename = input[1] === '"'.charCodeAt(0) ? 'fuzz.json' : 'fuzz.pl';
    const rules = new ContextRules(parseDomainConfig(input, { filename }).contextRules);
    for (const tag of Object.keys(rules.rules)) {
      rules.expand(`{<${tag}}`, 'nl');
      rules.ctxtFor(`{<${tag}}`, 'ja', `${tag}=a`);
    }
  },
} satisfies FuzzTarget;

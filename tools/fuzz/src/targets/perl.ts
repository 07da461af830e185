import { scanPerl } from '@lexipo/extract';
import type { FuzzTarget } from '../target.js';

export default {
  seeds: [
    `package A 1.0 { use Log::Report 1.0 qw/a/; # TRANSLATORS: b\nerror __x"c {d}\\n", d => __'e' }`,
    `__nx("a" . 'b', q{c{d}}, $n); $x ? __p(c => "\\x{263A}\\N{U+41}\\101\\cA") : N__w"a b";`,
    `print $fh <<A, __(<<~'B');\n@{[ __"a" ]}\nA\n  b\n  B\n=pod\n\n"\n=cut\n__END__\n'`,
    `s{a} # b\n(__"c")e; tr/a/b/; $a / 2 // /'/; <$f>; -s $f; $#{$x}; $'; %h = (y => $h{s}); *a = *";`,
    `sub a($;@) :B(/c) { &__x("a") } sub b($x, $) { $x->@*; 1<<C }\nformat =\n@<<\n$x\n.\n`,
    `class y 1.0 :isa(B) { field $x :reader(q) //= q§a§; method s :lvalue { ::y(__"a") } }\nformat =\n@<\n__"b"\n.`,
  ],
  run(input: Uint8Array): void {
    scanPerl(new TextDecoder().decode(input));
  },
} satisfies FuzzTarget;

# Prints, as JSON, [file, line, text] for each call of a marker that PPI sees in the named files.
# The text is the value of the call's first string literals, joined where `.` joins them.
use strict;
use warnings;
use JSON::PP;
use PPI;

sub value_of {
    my $quote = shift;
    return $quote->literal if $quote->can('literal');
    return $quote->string =~ s/\\(.)/{n => "\n", t => "\t"}->{$1} \/\/ $1/gesr;
}

my @calls;
for my $file (@ARGV) {
    my $document = PPI::Document->new($file) or die "PPI cannot read $file\n";
    for my $word (@{ $document->find('PPI::Token::Word') || [] }) {
        next if $word !~ /(?:^|::)(?:__(?:x|n|nx|xn)?|N__[nw]?)$/;
        my $next = $word->snext_sibling or next;
        $next = $next->schild(0) && $next->schild(0)->schild(0) if $next->isa('PPI::Structure::List');
        my $text = '';
        while ($next && $next->isa('PPI::Token::Quote')) {
            $text .= value_of($next);
            my $operator = $next->snext_sibling;
            $next = $operator && $operator eq '.' && $operator->snext_sibling;
        }
        push @calls, [ $file, $word->line_number, $text ] if length $text && !$next;
    }
}
print JSON::PP->new->ascii->encode(\@calls);

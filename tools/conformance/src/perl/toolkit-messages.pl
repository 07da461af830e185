# Prints, as JSON, what Template Toolkit's own parser makes of each named template: the fixed
# texts that reach `loc`, and the first and last line of each directive that names it.
use strict;
use warnings;
use JSON::PP;
use Template::Parser;

my @texts;

package Recorder {
    use parent 'Template::Directive';

    # The parser hands over the Perl that it generated. Without variables, that is a fixed text.
    sub record {
        my $code = shift;
        return if $code =~ /(?<!\\)\$(?:stash|context)/;
        my $output = '';
        eval "$code; 1" or die $@;
        push @texts, $output;
    }

    sub filter {
        my ($self, $name_and_arguments, $block) = @_;
        record($block) if $name_and_arguments->[0][0] eq "'loc'";
        return $self->SUPER::filter($name_and_arguments, $block);
    }

    sub ident {
        my ($self, $path) = @_;
        my ($name, $arguments) = @$path[ -2, -1 ];
        record("\$output = $1") if $name eq "'loc'" && $arguments =~ /^\[ ((["'])(?:\\.|(?!\2).)*\2)(?:,| \])/s;
        return $self->SUPER::ident($path);
    }
}

my %found;
for my $file (@ARGV) {
    open my $handle, '<:encoding(UTF-8)', $file or die "$file: $!\n";
    my $source = do { local $/; <$handle> };
    # MHonArc fills in its own $VARIABLES$ before Template Toolkit sees this file.
    $source =~ s/\$[A-Z]+\$/0/g if $file =~ /mhonarc/;
    my $parser = Template::Parser->new({ FACTORY => 'Recorder', FILE_INFO => 0 });
    @texts = ();
    $parser->parse($source) or die "$file: ", $parser->error, "\n";
    my @spans = map { [ ($_->[1] =~ /\d+/g)[ 0, -1 ] ] }
      grep { ref && $_->[0] =~ /\bloc\b/ } @{ $parser->split_text($source) };
    $found{$file} = { texts => [@texts], spans => \@spans };
}
print JSON::PP->new->ascii->encode(\%found);

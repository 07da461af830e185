# Reads {directory, rules, calls} as JSON, and prints what Log::Report makes of each call.
use strict;
use warnings;
use JSON::PP;
use Log::Report 'judged';
use Log::Report::Translator::POT;
use String::Print 'oo';

my $job = decode_json(join '', <STDIN>);
dispatcher close => 'default';
my $domain = textdomain 'judged',
  translator    => Log::Report::Translator::POT->new(lexicons => $job->{directory}),
  context_rules => $job->{rules};
my $plain = String::Print->new;
my $html  = String::Print->new(encode_for => 'HTML');

sub answer {
    my ($call) = @_;
    my ($name, @args) = ($call->{name}, @{ $call->{args} });
    return $plain->sprinti(@args) if $name eq 'sprinti';
    return $html->sprinti(@args) if $name eq 'html';

    # String::Print 0.94's sprintp returns nothing, and Log::Report 1.34's p functions mix up their
    # arguments. What they are documented to stand for judges instead.
    return sprintf $args[0], @{ $args[1] } if $name eq 'sprintp';
    return $domain->translator->load('judged', $call->{locale})->msgstr($args[1], $args[3], $args[0])
      if $name eq '__p' || $name eq '__np';

    if ($name eq 'expand') {
        my ($msgid, $msgctxts) = $domain->contextRules->expand($args[0], $call->{locale});
        return join '|', $msgid, sort @$msgctxts;
    }
    $domain->setContext($call->{context} // {});
    my $function = main->can($name) or die "no function $name";
    return $function->(map { ref eq 'HASH' ? %$_ : $_ } @args)->toString($call->{locale});
}

print JSON::PP->new->ascii->encode([ map { my $call = $_; eval { '' . answer($call) } // "died: $@" } @{ $job->{calls} } ]);

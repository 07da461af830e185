# Reads {lexicon, locale, calls} as JSON, and prints what Log::Report's translator gives for each call.
use strict;
use warnings;
use JSON::PP;
use Log::Report;
use Log::Report::Translator::POT;

my $job        = decode_json(join '', <STDIN>);
my $translator = Log::Report::Translator::POT->new(lexicons => $job->{lexicon});

sub answer {
    my ($call) = @_;
    my $message = Log::Report::Message->new(
        _domain => $call->{domain},
        _msgid  => $call->{msgid},
        defined $call->{msgidPlural} ? (_plural => $call->{msgidPlural}, _count => $call->{count}) : (),
    );
    return $translator->translate($message, $job->{locale});
}

print JSON::PP->new->ascii->encode([ map { answer($_) } @{ $job->{calls} } ]);

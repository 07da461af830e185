package Shop::Order;

use strict;
use warnings;
use Log::Report 'shop';

sub confirmation {
    my ($customer) = @_;

    # TRANSLATORS: shown to the staff when an order comes in
    return __x "{name<gender} placed an order",
        name     => $customer->{name},
        _context => "gender=$customer->{gender}";
}

sub delivery {
    my ($days) = @_;
    return __nx "Delivered in one day", "Delivered in {_count} days", $days;
}

1;

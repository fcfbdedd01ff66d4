# The build lacks Storable, but its Encode needs dclone. The rest dies, naming the polyfill.
package Storable;

use strict;

our $AUTOLOAD;

sub import {
	my (undef, @names) = @_;
	no strict 'refs';
	*{ caller . "::$_" } = \&$_ for @names ? @names : qw(store retrieve);
}

sub AUTOLOAD { die "$AUTOLOAD is not supported by perl (shport's polyfill).\n" }

sub dclone { copy_($_[0], {}) }

# COPIES is by address, so that shared and circular parts stay so.
sub copy_ {
	my ($value, $copies) = @_;
	no warnings;
	my $type = builtin::reftype($value) or return $value;
	my $address = builtin::refaddr($value);
	return $copies->{$address} if $copies->{$address};
	no overloading;
	die "Storable::dclone of a $type is not supported by perl (shport's polyfill).\n" unless $type =~ /^(?:ARRAY|HASH|SCALAR|REF)$/;
	my $copy = $copies->{$address} = $type eq 'ARRAY' ? [] : $type eq 'HASH' ? {} : \my $scalar;
	if ($type eq 'ARRAY') { @$copy = map { copy_($_, $copies) } @$value }
	elsif ($type eq 'HASH') { $copy->{$_} = copy_($value->{$_}, $copies) for keys %$value }
	else { $$copy = copy_($$value, $copies) }
	builtin::blessed($value) ? bless $copy, ref $value : $copy;
}

1;

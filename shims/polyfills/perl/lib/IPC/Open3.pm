# open3 without fork: the host starts the command on three descriptors.
package IPC::Open3;

use strict;
use Carp 'croak';
use Exporter 'import';
use Symbol qw(gensym qualify_to_ref);

our @EXPORT = 'open3';

sub open3 { start_('open3', scalar caller, @_) }

# Usage: start_ NAME PACKAGE INPUT OUTPUT ERRORS COMMAND...
sub start_ {
	my ($name, $package) = splice @_, 0, 2;
	my @command = @_[3 .. $#_];
	croak "$name: forking is not supported by perl (shport's polyfill)" if "@command" eq '-';
	$_ ||= gensym for @_[0, 1];

	my (@descriptors, @to_close);
	for my $stream (0 .. 2) {
		my $handle = $_[$stream];
		if ($stream == 2 && (!$handle || $handle eq $_[1])) {
			push @descriptors, $descriptors[1];
		} elsif (!ref $handle && $handle =~ /^[<>]&(.*)/s) {
			my $given = $1;
			my $theirs = $given =~ /^\d+$/ ? undef : qualify_to_ref $given, $package;
			push @descriptors, $theirs ? fileno $theirs : $given;
			push @to_close, $theirs if $theirs && $stream == 0;
		} else {
			my ($ours, $theirs) = (qualify_to_ref($handle, $package), gensym);
			($stream == 0 ? pipe $theirs, $ours : pipe $ours, $theirs) or croak "$name: pipe failed: $!";
			select((select($ours), $| = 1)[0]) if $stream == 0;
			push @descriptors, fileno $theirs;
			push @to_close, $theirs;
		}
	}
	my $pid = syscall('spawn', @descriptors, @command) // croak "$name: exec of @command failed: $!";
	close $_ for @to_close;
	return $pid;
}

1;

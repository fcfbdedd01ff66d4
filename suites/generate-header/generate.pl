# Turns a list of commands on standard input into a C table.
use strict;
use warnings;

print "/* Generated from commands.txt. */\n";
print "static const struct command commands[] = {\n";
my $count = 0;
while (<STDIN>) {
	my ($name, $summary) = /^\s*([^#\s]\S*)\s*(.*?)\s*$/ or next;
	$summary =~ s/(["\\])/\\$1/g;
	print qq(\t{ "$name", "$summary" },\n);
	$count++;
}
print "};\n";
print "#define COMMAND_COUNT $count\n";

# Turns a list of commands on standard input into a C table.

BEGIN {
	print "/* Generated from commands.txt. */"
	print "static const struct command commands[] = {"
}

NF && $1 !~ /^#/ {
	summary = $0
	sub(/^[ \t]*[^ \t]+[ \t]*/, "", summary)
	sub(/[ \t]+$/, "", summary)
	gsub(/["\\]/, "\\\\&", summary)
	printf "\t{ \"%s\", \"%s\" },\n", $1, summary
	count++
}

END {
	print "};"
	printf "#define COMMAND_COUNT %d\n", count
}

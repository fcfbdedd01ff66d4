#!/bin/sh
# Turns a list of commands on standard input into a C table.

echo '/* Generated from commands.txt. */'
echo 'static const struct command commands[] = {'
count=0
while read -r name summary || test -n "$name"
do
	case $name in
	'' | '#'*) continue ;;
	esac
	# printf, since some shells' echo would read the backslashes.
	summary=$(printf '%s\n' "$summary" | sed 's/["\\]/\\&/g') || exit
	printf '\t{ "%s", "%s" },\n' "$name" "$summary"
	count=$((count + 1))
done
echo '};'
echo "#define COMMAND_COUNT $count"

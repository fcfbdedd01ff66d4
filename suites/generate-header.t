#!/bin/sh

test_description='One header generator in sh, awk and Perl, giving the same bytes

A build that drops its need for Perl must go on making the same file.'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/../dist/shport-lib.sh}"

sources=$TEST_DIRECTORY/generate-header

test_expect_success 'sh makes the expected header' '
	sh "$sources/generate.sh" <"$sources/commands.txt" >from-sh.h &&
	test_cmp "$sources/expected.h" from-sh.h
'

test_expect_success AWK 'awk makes the same bytes' '
	awk -f "$sources/generate.awk" <"$sources/commands.txt" >from-awk.h &&
	test_cmp_bin "$sources/expected.h" from-awk.h
'

test_expect_success PERL_TEST_HELPERS 'Perl makes the same bytes' '
	perl "$sources/generate.pl" <"$sources/commands.txt" >from-perl.h &&
	test_cmp_bin "$sources/expected.h" from-perl.h
'

test_expect_success 'sh reads a last line that has no line end' '
	printf "last the end" | sh "$sources/generate.sh" >actual &&
	test_grep "\"last\", \"the end\"" actual
'

test_done

#!/bin/sh

test_description='Ways to get and format the time, and which systems have them'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/../dist/shport-lib.sh}"

# Usage: print_epoch
# Seconds since 1970, from nothing but POSIX date and arithmetic.
print_epoch () {
	# The leading 1 keeps "08" from being read as octal.
	date -u '+%Y 1%j 1%H 1%M 1%S' >now &&
	read -r year day hour minute second <now &&
	leap_days=$(((year - 1969) / 4 - (year - 1901) / 100 + (year - 1601) / 400)) &&
	days=$(((year - 1970) * 365 + leap_days + day - 1001)) &&
	echo $((((days * 24 + hour - 100) * 60 + minute - 100) * 60 + second - 100))
}

# Usage: tells_the_time COMMAND...
# The clock may tick meanwhile, so the answer is bracketed.
tells_the_time () {
	before=$(print_epoch) &&
	answer=$("$@") &&
	after=$(print_epoch) &&
	echo "wanted $before <= $answer <= $after" &&
	test "$before" -le "$answer" &&
	test "$answer" -le "$after"
}

test_lazy_prereq AWK_SRAND_TIME '
	test "$(awk "BEGIN { srand(); printf \"%d\", srand() }")" -gt 1000000000
'

test_expect_success DATE_EPOCH 'date +%s tells the time' '
	tells_the_time date +%s
'

test_expect_success DATE_EPOCH,DATE_D_RELATIVE 'date -d now tells the time' '
	tells_the_time date -d now +%s
'

test_expect_success AWK_SYSTIME "awk's systime() tells the time" '
	tells_the_time awk "BEGIN { printf \"%d\", systime() }"
'

test_expect_success AWK_SRAND_TIME "the seed of awk's srand() tells the time" '
	tells_the_time awk "BEGIN { srand(); printf \"%d\", srand() }"
'

test_expect_success PERL_TEST_HELPERS "Perl's time tells the time" '
	tells_the_time perl -e "print time"
'

test_expect_success DATE_D 'date -d formats a leap day' '
	test "$(date -d @951782400 +%Y-%m-%d)" = 2000-02-29
'

test_expect_success DATE_R_SECONDS 'date -r formats a leap day' '
	test "$(date -r 951782400 +%Y-%m-%d)" = 2000-02-29
'

test_expect_success AWK_STRFTIME "awk's strftime() formats a leap day" '
	test "$(awk "BEGIN { print strftime(\"%Y-%m-%d\", 951782400) }")" = 2000-02-29
'

test_done

# shellcheck shell=sh
#
# shport's test library, in POSIX sh. It prints TAP, and needs neither shport
# nor Perl. A test file looks like this:
#
#	test_description='what this file covers'
#	. "${SHPORT_LIB:-$(dirname "$0")/shport-lib.sh}"
#
#	test_expect_success [PREREQS] 'a title' '
#		commands && joined by &&
#	'
#	test_done
#
# Names that end in "_" are internal. POSIX has no local variables, so a helper
# that may be entered again keeps its state in its arguments.
#
# Descriptors: 3 and 4 take a case's output, and 5 takes the results.
#
# Test files use variables that the library does not, and scripts to run later
# are single-quoted on purpose.
# shellcheck disable=SC2034,SC2016

SHPORT_LIB_VERSION=1

if test -n "${ZSH_VERSION-}"
then
	test_file_=${ZSH_ARGZERO:-$0}
	emulate sh
else
	test_file_=$0
fi

LF='
'
SQ=\'

# Usage: test_say_ TEXT
# "echo" may read backslashes, and mksh and posh would start a process for "printf".
case ${POSH_VERSION:+posh}${KSH_VERSION-} in
posh*)
	test_say_ () { case $1 in -* | *\\*) printf '%s\n' "$1" ;; *) echo "$1" ;; esac; }
	;;
*MIRBSD* | *LEGACY* | *"PD KSH"*)
	test_say_ () { print -r -- "$1"; }
	;;
*)
	test_say_ () { printf '%s\n' "$1"; }
	;;
esac

# Usage: test_replace_ TEXT OLD NEW
# Sets $test_replaced_. The text is named because posh garbles ${1#*"$2"}.
test_replace_ () {
	test_replaced_='' test_unread_=$1
	while case $test_unread_ in *"$2"*) true ;; *) false ;; esac
	do
		test_replaced_=$test_replaced_${test_unread_%%"$2"*}$3
		test_unread_=${test_unread_#*"$2"}
	done
	test_replaced_=$test_replaced_$test_unread_
}

# Usage: test_comment_ TEXT
test_comment_ () {
	test_replace_ "$1" "$LF" "$LF# "
	test_say_ "# $test_replaced_" >&5
}

# Usage: test_complain_ TEXT
# Fails, with a message that a redirected standard error does not swallow.
test_complain_ () {
	test_say_ "$1" >&4
	return 1
}

# Usage: error MESSAGE
# Gives up on the whole file, from a subshell too.
error () {
	test_replace_ "$*" "$LF" " "
	test_say_ "Bail out! $test_replaced_" >&5
	test_exit_ok_=t
	test -z "$test_home_" || : >>"$test_home_/bailed-out"
	exit 1
}

# Usage: BUG MESSAGE
# Reports a misuse of the library, which is not a failure of what is tested.
BUG () {
	error "bug in the test script: $*"
}

test_home_=
test_exit_ok_=
exec 5>&1

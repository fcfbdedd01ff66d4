# shellcheck shell=sh
#
# Helpers that make test data, without Perl.

# Filters from standard input to standard output, for bytes that are hard to type.
q_to_nul () { tr Q '\000'; }
nul_to_q () { tr '\000' Q; }
lf_to_nul () { tr '\012' '\000'; }
q_to_cr () { tr Q '\015'; }
q_to_tab () { tr Q '\011'; }

# Usage: test_copy_bytes COUNT
# Copies the first bytes of standard input, and reads no more than those.
test_copy_bytes () {
	test $# = 1 || BUG "test_copy_bytes takes a count"
	test_check_number_ test_copy_bytes "$1"
	# To BSD's dd, a count of 0 means everything.
	test "$1" -eq 0 || dd ibs=1 count="$1" 2>/dev/null
}

# Usage: test_readlink LINK
# Prints a symlink's target. POSIX has had "readlink" only since 2024.
test_readlink () {
	test_path_is_symlink ${1+"$@"} && test_listing_=$(ls -ld -- "$1" && echo .) || return 1
	test_listing_=${test_listing_%"$LF".}
	# An old uutils quotes the target, even into a pipe.
	case $test_listing_ in
	*\' | *\") readlink -- "$1" 2>/dev/null && return ;;
	esac
	test_say_ "${test_listing_#*" $1 -> "}"
}

# Usage: test_seq [-f FORMAT] [FIRST] LAST
test_seq () {
	test_format_=%d
	if test "${1-}" = -f && test $# -ge 2
	then
		test_format_=$2
		shift 2
	fi
	case $# in
	1) set -- 1 "$1" ;;
	2) ;;
	*) BUG "test_seq takes one or two numbers" ;;
	esac
	test_check_number_ test_seq "$1"
	test_check_number_ test_seq "$2"
	while test "$1" -le "$2"
	do
		if test "$test_format_" = %d
		then
			test_say_ "$1"
		else
			# shellcheck disable=SC2059 # the format is the caller's
			printf "$test_format_\\n" "$1"
		fi || return
		set -- $(($1 + 1)) "$2"
	done
}

# Usage: test_write_lines LINE...
test_write_lines () {
	test $# = 0 || printf '%s\n' "$@"
}

# Usage: write_script FILE [INTERPRETER] <BODY
# The interpreter is the platform's sh unless you name another.
write_script () {
	test $# = 1 || test $# = 2 || BUG "write_script takes a file, and perhaps an interpreter"
	test_interpreter_=${2-$SHELL_PATH}
	# A #! line has no quoting.
	case $#:$test_interpreter_ in
	1:*' '*) test_interpreter_='/usr/bin/env sh' ;;
	esac
	{ test_say_ "#!$test_interpreter_" && cat; } >"$1" && chmod -- +x "$1"
}

# Usage: sane_unset NAME...
# Some shells' "unset" fails for a variable that is not set.
sane_unset () {
	unset "$@" || :
}

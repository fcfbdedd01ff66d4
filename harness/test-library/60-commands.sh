# shellcheck shell=sh
#
# Assertions on a command's exit status.

# Usage: test_must_fail [ok=success|sigpipe[,...]] COMMAND...
# Unlike "!", it does not accept a crash, or a command that is missing.
test_must_fail () {
	case ${1-} in
	ok=*) ;;
	*) set -- ok= ${1+"$@"} ;;
	esac
	test $# -gt 1 || BUG "test_must_fail takes a command"
	test_call_ "$@"
	test_accepted_=,${1#ok=},
	shift

	case $test_status_:$test_accepted_ in
	0:*,success,* | 141:*,sigpipe,* | 269:*,sigpipe,* | 397:*,sigpipe,*) return 0 ;;
	0:*) test_problem_='the command succeeded' ;;
	126:*) test_problem_='the command could not be run' ;;
	127:*) test_problem_='the command was not found' ;;
	*)
		# Git's usage errors exit 129. ksh adds 256 to a signal, and yash adds 384.
		if test "$test_status_" -le 129 || { test "$test_status_" -gt 192 && test "$test_status_" -le 255; }
		then
			return 0
		fi
		test_problem_="the command died of signal $((test_status_ % 128))"
		;;
	esac
	test_complain_ "test_must_fail: $test_problem_: $*"
}

# Usage: test_might_fail [ok=sigpipe] COMMAND...
# Accepts success and failure, but not a crash or a command that is missing.
test_might_fail () {
	case ${1-} in
	ok=*)
		test_accepted_=$1
		shift
		test_must_fail "$test_accepted_,success" ${1+"$@"}
		;;
	*) test_must_fail ok=success ${1+"$@"} ;;
	esac
}

# Usage: test_expect_code STATUS COMMAND...
test_expect_code () {
	test $# -gt 1 || BUG "test_expect_code takes a status and a command"
	test_check_number_ test_expect_code "$1"
	test_call_ "$@"
	test "$test_status_" -ne "$1" || return 0
	test_problem_="wanted status $1 but got $test_status_"
	shift
	test_complain_ "test_expect_code: $test_problem_: $*"
}

# Usage: test_env NAME=VALUE... COMMAND...
# Sets variables for one command, even a shell function.
test_env () (
	while case ${1-} in *=*) true ;; *) false ;; esac
	do
		export "${1?}"
		shift
	done
	test $# -gt 0 || BUG "test_env takes a command"
	"$@"
)

# Usage: test_call_ IGNORED COMMAND...
# Sets $test_status_.
test_call_ () {
	shift
	if "$@"
	then
		test_status_=0
	else
		test_status_=$?
	fi
}

# Usage: test_check_number_ CALLER TEXT
test_check_number_ () {
	case ${2#-} in
	'' | *[!0-9]*) BUG "$1 needs a number, not '$2'" ;;
	esac
}

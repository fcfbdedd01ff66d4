# shellcheck shell=sh
#
# What loading the library does.

test_read_options_ ${1+"$@"}

sane_unset CDPATH
case $test_file_ in
*/*) TEST_DIRECTORY=$(cd -- "${test_file_%/*}/" && pwd) || error "can't enter the folder of '$test_file_'" ;;
*) TEST_DIRECTORY=$PWD ;;
esac
TEST_NAME=${test_file_##*/}
TEST_NAME=${TEST_NAME%.*}
SHELL_PATH=${SHPORT_SH:-${SHELL_PATH:-/bin/sh}}
PERL_PATH=$(command -v perl) || PERL_PATH=
export TEST_DIRECTORY SHELL_PATH

test_make_scratch_
if test -n "$test_verbose_"
then
	exec 3>&2 4>&2
else
	exec 3>>"$test_home_/output" 4>&3
fi
trap 'test_on_exit_ $?' EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 143' TERM
test_clean_environment_

test -z "$test_prereq_log_" || : >>"$test_prereq_log_"
test -z "${TEST_LONG-}" || test_set_prereq EXPENSIVE
if test -f "${SHPORT_PREREQS-}"
then
	# shellcheck source=/dev/null
	. "$SHPORT_PREREQS"
fi
test_mark_for_audit_ ready

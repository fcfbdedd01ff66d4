# shellcheck shell=sh

_check_value () {
	test -n "$2"
}

_check_call () {
	test "$_operands" != 0
}

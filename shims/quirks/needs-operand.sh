# shellcheck shell=sh

_check_call () {
	test "$_operands" != 0
}

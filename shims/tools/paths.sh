# shellcheck shell=sh

_check_operand () {
	test "$_tool$_letters" = readlink || test -e "$1"
}

_check_call () {
	test "$_operands" != 0
}

# shellcheck shell=sh

_check_operand () {
	test "$1" != -
}

_check_value () {
	test "$_letters" = "${_letters%[cn\#]*}" || return
	case $2 in
	'' | 0* | *[!0-9]*) return 1 ;;
	esac
}

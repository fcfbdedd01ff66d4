# shellcheck shell=sh

_first=1 _last=1

# Plain is counting up in whole numbers below a million.
_check_operand () {
	case $1 in
	'' | *[!0-9]* | ???????* | 0?*) return 1 ;;
	esac
	test "$_operands" != 2 || _first=$_last
	_last=$1
}

_check_call () {
	test "$_operands" != 0 && test "$_first" -le "$_last"
}

# shellcheck shell=sh

_patterns=

_check_value () {
	test "$1" != e || _patterns=${_patterns:+$_patterns }$2
}

_check_operand () {
	test "$_operands" != 1 || _first_operand=$1
}

_check_call () {
	_letters=$_implied$_letters
	case $_letters in
	*[EFG]*[EFG]*) return 1 ;;
	*e*r* | *r*e*) test "$_operands" -gt 0 || return ;;
	*r*) test "$_operands" -gt 1 || return ;;
	esac
	case $_letters in
	*F*) return 0 ;;
	*e*) ;;
	*) _patterns=${_first_operand-} ;;
	esac
	if test -n "$_is_enhanced"
	then
		_is_plain_regex "$_patterns" dDtrfeax
	else
		_is_plain_regex "$_patterns"
	fi
}

_run () {
	exec "$_real" ${_implied:+"-$_implied"} "$@"
}

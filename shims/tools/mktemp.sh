# shellcheck shell=sh

_check_operand () {
	test "$_operands" = 1 && test "${1%XXX}" != "$1"
}

_check_call () {
	if test "$_operands" = 0 && _holds mktemp/ignores-TMPDIR && test "${TMPDIR:-/tmp}" != "$_user_folder"
	then
		_note mktemp/ignores-TMPDIR
		export TMPDIR="$_user_folder"
	fi
	test "$_operands" = 1 || ! _holds mktemp/needs-a-template
}

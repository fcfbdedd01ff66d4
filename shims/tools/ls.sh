# shellcheck shell=sh

_lacks_one=

_check_operand () {
	test -e "$1" || test -h "$1" || _lacks_one=t
}

_run () {
	if test -n "$_lacks_one" && _holds ls/fails-with-1
	then
		_note ls/fails-with-1 "$@"
		(_list "$@") || exit 1
		exit
	fi
	_list "$@"
}

_list () {
	case $_letters in
	*[lng]*) _holds ls/wider-mode || exec "$_real" "$@" ;;
	*) exec "$_real" "$@" ;;
	esac
	_note ls/wider-mode "$@"
	_run_filtered "$@"
}

_filter () {
	LC_ALL=C "$_gnu_sed" -E 's/^[-bcdlps][-rwxsStT]{9} /& /'
}

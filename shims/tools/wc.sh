# shellcheck shell=sh

_check_operand () {
	test "$1" != -
}

_check_call () {
	case $_letters in
	*c*m* | *m*c*) return 1 ;;
	esac
}

_run () {
	_note wc/pads-counts "$@"
	_columns=
	for _letter in l w c m L
	do
		case ${_letters:-lwc} in
		*["$_letter"]*) _columns=$_columns. ;;
		esac
	done
	_counts=$(exec "$_real" "$@")
	_status=$?
	case $_counts in
	'') ;;
	*"$_lf"*) printf '%s\n' "$_counts" | while IFS= read -r _line; do _pad "$_line"; done ;;
	*) _pad "$_counts" ;;
	esac
	exit "$_status"
}

_pad () {
	_line=$1 _left=$_columns
	set --
	while test -n "$_left"
	do
		_line=${_line#"${_line%%[! ]*}"}
		set -- "$@" "${_line%% *}"
		_line=${_line#"${_line%% *}"} _left=${_left#.}
	done
	printf ' %7s' "$@"
	printf '%s\n' "$_line"
}

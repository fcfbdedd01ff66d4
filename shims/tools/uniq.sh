# shellcheck shell=sh

_input=-

_check_operand () {
	_input=$1
	test "$_operands" = 1
}

_check_call () {
	case $_letters in
	*c*[du]* | *[du]*c*) return 1 ;;
	esac
}

# An input that can't be read gives nothing to filter, and a status to keep.
_run () {
	case $_letters in
	*c*) test "$_input" = - || test -r "$_input" || exec "$_real" "$@" ;;
	*) exec "$_real" "$@" ;;
	esac
	_note uniq/narrower-counts "$@"
	"$_real" "$@" | LC_ALL=C "$_gnu_sed" 's/^ \{1,3\}//'
	exit
}
